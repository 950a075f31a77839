from PySide6.QtCore import Qt


def test_the_table_sorts_by_number_and_drives_the_view(user):
    plans, table = user.run_to_end().plans, user.view.run.table
    view = user.view.plan_panel.view
    assert view.plans == plans[:1]
    user.click_row(table, 1)
    user.click_row(table, 3, Qt.KeyboardModifier.ControlModifier)
    assert view.plans == [plans[1], plans[3]]
    differing = round(25 * plans[1].distance(plans[3]))
    assert f"Tasks that differ: {differing}." in user.view.plan_panel.caption.text()

    table.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    rows = table.rows_model.rows
    assert rows[0].distance == max(plans[0].distance(row.plan) for row in rows)
    selected = {rows[index.row()].plan for index in table.selectionModel().selectedRows()}
    assert selected == {plans[1], plans[3]}
