package org.lotwise.io.importing.gather;

/**
 * How a row names its item.
 *
 * @param code "" for none
 * @param variant its size or model; "" for none
 * @param supplier as it is written; "" for none
 * @param table the place of the table that the row is in
 * @param mayBeSuppliers whether the code or variant may be only this supplier's way of putting it
 */
public record ItemLabel(
        String name, String code, String variant, String supplier, String table, boolean mayBeSuppliers) {
    /** What tells it from another item of its name. */
    String mark() {
        return code.isEmpty() ? variant : code;
    }

    boolean isFromSameList(ItemLabel other) {
        return table.equals(other.table) && supplier.equalsIgnoreCase(other.supplier);
    }
}
