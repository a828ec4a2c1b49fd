package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;

final class MainWindowTest {
    @Test
    void showsOnlyCenterpathsMenus() {
        Menu bar = Workbench.window().getShell().getMenuBar();

        List<String> menus = Arrays.stream(bar.getItems())
                .map(item -> item.getText().replace("&", ""))
                .toList();

        assertEquals(List.of("File", "Edit", "Model", "Window", "Help"), menus);
    }
}
