"""3MF: one named object for each body, in millimetres. Unlike trimesh's, these bytes never vary."""

from html import escape

from gearcad.base.archive import zip_bytes
from gearcad.export.formats import Job
from gearcad.export.mesh import member_meshes
from gearcad.geometry.body import bodies_of

_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_CONTENT_TYPES = (
    f'{_HEAD}<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
_RELATIONSHIPS = (
    f'{_HEAD}<Relationships xmlns="{_PACKAGE}/relationships"><Relationship Id="model" Target="/3D/3dmodel.model" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)


def threemf_file(job: Job) -> bytes:
    members = job.design._members()
    meshes = member_meshes(members, job.design._tolerance("mesh", job.output.tolerance))
    numbers = {body: number for number, body in enumerate(meshes, 1)}
    names = bodies_of(members)
    model = [
        _HEAD,
        '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">',
    ]
    model.append("<resources>")
    for body, (vertices, triangles) in meshes.items():
        model += [
            f'<object id="{numbers[body]}" type="model" name="{escape(names[body])}"><mesh><vertices>\n',
            '<vertex x="%.9g" y="%.9g" z="%.9g"/>\n'
            * len(vertices)
            % tuple(vertices.round(9).ravel().tolist()),
            "</vertices><triangles>\n",
            '<triangle v1="%d" v2="%d" v3="%d"/>\n' * len(triangles) % tuple(triangles.ravel().tolist()),
            "</triangles></mesh></object>",
        ]
    model.append("</resources><build>")
    for member in members:
        matrix = " ".join(f"{value:z.12f}" for value in member.placement[:3].T.ravel())
        model.append(f'<item objectid="{numbers[member.body]}" transform="{matrix}"/>')
    model.append("</build></model>\n")
    entries = {
        "[Content_Types].xml": _CONTENT_TYPES,
        "_rels/.rels": _RELATIONSHIPS,
        "3D/3dmodel.model": "".join(model),
    }
    return zip_bytes({name: text.encode() for name, text in entries.items()})
