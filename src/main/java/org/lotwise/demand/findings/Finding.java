package org.lotwise.demand.findings;

/**
 * A reason to look at an item.
 *
 * @param item "" if it is about all items
 * @param text a sentence or two, without the item's name
 */
public record Finding(String item, Kind kind, String text) {
    /** The most pressing first. */
    public enum Kind {
        /** The history ended long ago. */
        OLD,
        /** The last count found more than can be there. */
        SLIP,
        TYPED_DISAGREES,
        STOPPED,
        /** It had one season, and is about to be bought for another. */
        EXPECTED_BACK,
        RAN_OUT,
        CHANGED,
        ONE_OFF,
        /** Many units in one or two periods, and none in the others. */
        FEW_SALES,
        NOTHING_TO_LEARN
    }
}
