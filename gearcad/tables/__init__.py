"""Tables as spreadsheets save them: the one reader, and writing that keeps text as text."""
