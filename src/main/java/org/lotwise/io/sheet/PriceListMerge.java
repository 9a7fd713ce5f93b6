package org.lotwise.io.sheet;

import java.util.List;
import java.util.Set;
import org.lotwise.io.importing.update.Merger;
import org.lotwise.model.draft.Draft;

/**
 * A draft with a supplier's new price list in it. An offer in the list gets the list's breaks in place of its own, and
 * keeps those of its terms that the list does not give. Other suppliers, and the data of items, stay as they are.
 *
 * @param changes every difference, and every offer of the supplier's that the list no longer has
 * @param unknownItems the items in the list that the draft did not have
 */
public record PriceListMerge(Draft draft, List<Change> changes, List<String> unknownItems) {
    public PriceListMerge {
        changes = List.copyOf(changes);
        unknownItems = List.copyOf(unknownItems);
    }

    /** What to do beyond updating prices. */
    public enum Option {
        /** Add the items that the draft does not have; else their prices are left out. */
        ADD_UNKNOWN_ITEMS,
        /** Remove the supplier's offers that the list does not have; else they stay. */
        REMOVE_UNLISTED_OFFERS
    }

    /** A difference, in words for people. A value that there was not, or is no longer, is "". */
    public record Change(String item, String supplier, String what, String before, String after) {}

    /** Merges the draft of a {@link SheetImport#previewFor} into the open one. */
    public static PriceListMerge of(Draft open, Draft list, Set<Option> options) {
        Merger.Merged merged = new Merger(
                        open,
                        list,
                        options.contains(Option.ADD_UNKNOWN_ITEMS),
                        options.contains(Option.REMOVE_UNLISTED_OFFERS)
                                ? Merger.Unlisted.REMOVED
                                : Merger.Unlisted.KEPT)
                .merge();
        return new PriceListMerge(
                merged.draft(),
                merged.changes().stream()
                        .map(its -> new Change(its.item(), its.supplier(), its.what(), its.before(), its.after()))
                        .toList(),
                merged.unknownItems());
    }
}
