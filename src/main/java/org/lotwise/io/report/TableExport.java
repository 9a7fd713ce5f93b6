package org.lotwise.io.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lotwise.analysis.orders.ScheduleTables;
import org.lotwise.analysis.table.OrderTables;
import org.lotwise.analysis.table.ResultTable;
import org.lotwise.analysis.table.Value;
import org.lotwise.api.Internal;
import org.lotwise.io.SafeFiles;
import org.lotwise.io.sheet.Sheet;
import org.lotwise.io.sheet.SheetWriter;
import org.lotwise.text.Texts;

/** Saves result tables for spreadsheets. */
public final class TableExport {
    private TableExport() {}

    /** One worksheet for each table; a .csv holds only one. */
    public static void save(Map<String, ResultTable> tables, Path file) {
        SheetWriter.save(
                tables.entrySet().stream()
                        .map(entry -> sheet(entry.getKey(), entry.getValue()))
                        .toList(),
                file);
    }

    /** A workbook gets a sheet for each supplier, and nothing else, so that each can be sent as it is. Text gets all lines. */
    public static void saveOrders(OrderTables orders, Path file) {
        save(
                SafeFiles.extensionOf(file).equals("xlsx")
                        ? orders.bySupplier()
                        : Map.of(Texts.get("orders.lines"), orders.lines()),
                file);
    }

    /** Likewise for a schedule: the lines of one supplier or, for "", of all. */
    @Internal
    public static void saveSchedule(ScheduleTables tables, String supplier, Path file) {
        Map<String, ResultTable> sheets = new LinkedHashMap<>();
        if (SafeFiles.extensionOf(file).equals("xlsx") && supplier.isEmpty()) {
            tables.suppliers().forEach(name -> sheets.put(name, tables.lines(name)));
        }
        save(
                sheets.isEmpty()
                        ? Map.of(supplier.isEmpty() ? Texts.get("orders.lines") : supplier, tables.lines(supplier))
                        : sheets,
                file);
    }

    private static Sheet sheet(String name, ResultTable table) {
        return new Sheet(
                name,
                table.header(),
                table.rows().map(row -> row.stream().map(Value::data).toList()).toList());
    }
}
