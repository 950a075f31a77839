"""The window's state and background work. Nothing here is a widget, or imports one.

The open work is one immutable `Document`, which the `Store` holds with its undo history. The
`Workspace` joins the store to the parts that read it: the search, planning, opening and storage.
"""
