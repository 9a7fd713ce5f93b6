package org.lotwise.ui.shell;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lotwise.text.Texts;
import org.lotwise.ui.classroom.ClassroomView;
import org.lotwise.ui.compare.ComparePage;
import org.lotwise.ui.control.Controls;
import org.lotwise.ui.control.Layouts;
import org.lotwise.ui.discounts.DiscountsView;
import org.lotwise.ui.items.ItemsView;
import org.lotwise.ui.orders.OrdersView;
import org.lotwise.ui.plan.PlanView;
import org.lotwise.ui.state.Page;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.task.Watch;
import org.lotwise.ui.stock.StockView;
import org.lotwise.ui.suppliers.SuppliersView;
import org.lotwise.ui.uncertainty.UncertaintyView;

/** Puts the menus, the side bar, the tool bar and the status bar around the page on show. */
final class ShellView {
    /** The heading above the first page of each group. */
    private static final Map<Page, String> GROUPS = Map.of(
            Page.ITEMS,
            "app.group.data",
            Page.PLAN,
            "app.group.longRun",
            Page.STOCK,
            "app.group.week",
            Page.CLASSROOM,
            "app.group.learn");

    private ShellView() {}

    static Parent of(Workspace workspace, FilesViewModel files, Scene scene, Runnable quit) {
        ObservableValue<Boolean> started = Watch.derive(() -> workspace.page().get() != Page.START, workspace.page());
        StackPane pages = Layouts.switching(workspace.page(), page -> view(page, workspace, files));
        Watch.changes(
                () -> Platform.runLater(() -> takeKeyboard(workspace.page().get(), pages)), workspace.page());
        pages.setMinHeight(0);
        pages.setPrefHeight(0);
        BorderPane root = Controls.styled(new BorderPane(), "shell");
        root.setTop(Menus.of(workspace, files, scene, quit));
        VBox centre = new VBox(pages);
        centre.setMinSize(0, 0);
        root.setCenter(centre);
        // The start page needs none of these, and the window comes sooner without them.
        Watch.now(
                () -> {
                    if (started.getValue() && root.getLeft() == null) {
                        root.setLeft(Controls.shownIf(started, sideBar(workspace)));
                        centre.getChildren().add(0, Controls.shownIf(started, SolveBar.of(workspace, scene)));
                        centre.getChildren().add(ProblemsView.of(workspace));
                    }
                },
                started);
        root.setBottom(StatusLine.of(workspace));
        return root;
    }

    /** On a page for typing, the keyboard goes to its first table, so that one can begin at once. */
    private static void takeKeyboard(Page page, StackPane pages) {
        pages.applyCss();
        Node grid = EnumSet.range(Page.ITEMS, Page.UNCERTAINTY).contains(page) || page == Page.STOCK
                ? pages.lookup(".grid")
                : null;
        Objects.requireNonNullElse(grid, pages.getChildren().get(0)).requestFocus();
    }

    private static Node view(Page page, Workspace workspace, FilesViewModel files) {
        return switch (page) {
            case START -> StartView.of(files);
            case ITEMS -> ItemsView.of(workspace);
            case SUPPLIERS -> SuppliersView.of(workspace);
            case DISCOUNTS -> DiscountsView.of(workspace);
            case UNCERTAINTY -> UncertaintyView.of(workspace);
            case PLAN -> PlanView.of(workspace);
            case COMPARE -> ComparePage.of(workspace);
            case STOCK -> StockView.of(workspace);
            case ORDERS -> OrdersView.of(workspace);
            case CLASSROOM -> ClassroomView.of(workspace);
        };
    }

    private static Node sideBar(Workspace workspace) {
        VBox bar = Controls.styled(new VBox(), "side-bar");
        for (Page page : Page.values()) {
            if (GROUPS.containsKey(page)) {
                bar.getChildren().add(Controls.styled(new Label(Texts.get(GROUPS.get(page))), "side-group"));
            }
            if (page != Page.START) {
                ToggleButton button =
                        Controls.named(new ToggleButton(page.label(), new FontIcon(icon(page))), "page-" + page.id());
                button.setMaxWidth(Double.MAX_VALUE);
                button.setTooltip(Controls.tooltip(page.label()));
                Controls.choosing(button, page, workspace.page());
                bar.getChildren().add(button);
            }
        }
        return bar;
    }

    private static Ikon icon(Page page) {
        return switch (page) {
            case START, ITEMS -> Feather.PACKAGE;
            case SUPPLIERS -> Feather.TRUCK;
            case DISCOUNTS -> Feather.TAG;
            case UNCERTAINTY -> Feather.SLIDERS;
            case PLAN -> Feather.CLIPBOARD;
            case COMPARE -> Feather.COLUMNS;
            case STOCK -> Feather.ARCHIVE;
            case ORDERS -> Feather.SEND;
            case CLASSROOM -> Feather.BOOK_OPEN;
        };
    }
}
