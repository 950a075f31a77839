"""Parts that any feature may use: plots, tables, fields, dialogs and the bipartite view."""
