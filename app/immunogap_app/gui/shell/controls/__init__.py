"""The actions by which the user gives commands, and the menus and the toolbar that offer them."""
