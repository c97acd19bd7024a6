import os

from support.command import run, run_apart


def test_install_update_and_remove(bare_freecad):
    def install(options=""):
        return run_apart(f"install-workbench {options}", env=bare_freecad.environment)

    target = bare_freecad.mod / "gearcad"
    assert install().stdout.startswith(f"Installed {target}")
    (target / "gearcad" / "stale.py").touch()
    assert install().stdout.startswith("Updated") and not (target / "gearcad" / "stale.py").exists()
    assert bare_freecad.run("documents.where").startswith(str(target))
    assert install("--remove").returncode == 0 and os.listdir(bare_freecad.mod) == []


def test_a_folder_that_it_did_not_make_is_left_alone(tmp_path):
    (tmp_path / "Mod" / "gearcad").mkdir(parents=True)
    (tmp_path / "Mod" / "gearcad" / "mine.txt").touch()
    for options in ("", "--remove"):
        assert run(f"install-workbench --mod-dir Mod {options}").exit_code == 2
    assert os.listdir("Mod/gearcad") == ["mine.txt"]


def test_without_freecad_it_says_how_to_find_the_folder():
    result = run("install-workbench --freecad no-such-program")
    assert result.exit_code == 2 and "--mod-dir" in result.stderr
