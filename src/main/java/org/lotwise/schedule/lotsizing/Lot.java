package org.lotwise.schedule.lotsizing;

/** A line of one item: so many packs from a source, at one of the item's stages. */
public record Lot(int stage, Source source, long packs) {
    public double quantity() {
        return source.pack * packs;
    }

    public double bill() {
        return source.bill(packs);
    }
}
