package org.lotwise.io.importing.gather;

import java.util.Map;
import java.util.Set;
import org.lotwise.io.importing.words.Measure;

/**
 * What a reading learnt too late for the rows that it had read.
 *
 * @param sharedNames the keys of names that several items have
 * @param suppliersCodes whether each supplier has its own codes, so that items go by their names
 * @param measures the measure to count an item in, where that is not the first that it comes with
 * @param namesOfCodes the words for items that first came up by their codes alone
 */
public record Hindsight(
        Set<String> sharedNames,
        boolean suppliersCodes,
        Map<String, Measure> measures,
        Map<String, String> namesOfCodes) {
    public static final Hindsight NONE = new Hindsight(Set.of(), false, Map.of(), Map.of());
}
