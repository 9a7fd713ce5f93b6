package org.lotwise.io.importing.question;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lotwise.text.Texts;
import org.lotwise.text.WrittenDate;

/** What can be answered, besides what a column holds. */
public enum Topic {
    /** The units in a pack. It can be narrowed to one offer. */
    PACK("\\d{1,9}(\\.\\d{1,3})?"),
    /** The quantity at which a price column starts. It is narrowed to the column's letter. */
    TIER("\\d{1,9}(\\.\\d{1,3})?"),
    /** The units that each price is for, where only a remark says so. */
    PER("\\d{1,9}"),
    UNIT("kg|g|t|lb|oz|斤|l|ml|cl|m3|ft3|m|m2|pack"),
    QUANTITIES("units|packs"),
    DISCOUNTS("percent|fraction|factor|amount"),
    DATES("day-first|month-first"),
    PRICES_ON("any|\\d{4}-\\d\\d-\\d\\d"),
    CODES("items|suppliers"),
    HEADINGS("suppliers|groups"),
    COLUMNS("suppliers|demand|ignore"),
    SITES("add|once"),
    /** Whether to follow what notes say of prices. It can be narrowed to one kind of note. */
    NOTES("apply|ignore"),
    /** The time that a demand is for, by name or in days. */
    PERIOD("year|quarter|month|week|[1-9]\\d{0,3}"),
    /** What kind of sheet a table is. It can be narrowed to a sheet's name. */
    SHEET("prices|stock|history|orders"),
    /** What names an item where a sheet has both. */
    NAMES("words|codes"),
    /** Whether a history also gives its yearly average as the demand, which then outranks the forecast. */
    DEMAND("average|forecast"),
    /** The unit of lead times that cannot be days. */
    LEAD("seconds|minutes|hours|days"),
    /** The open file's supplier who is meant by a name, to which it is narrowed. */
    SUPPLIER("(?s).+");

    private final String values;

    Topic(String values) {
        this.values = values;
    }

    /** The topic of a name such as "pack" or "pack:Cider/North". */
    public static Optional<Topic> of(String name) {
        return Arrays.stream(values())
                .filter(topic -> name.equals(topic.id())
                        || (List.of(PACK, TIER, NOTES, SHEET, SUPPLIER).contains(topic)
                                && name.startsWith(topic.about(""))))
                .findFirst();
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name of this topic for one offer or column. */
    public String about(String subject) {
        return id() + ":" + subject;
    }

    public boolean allows(String value) {
        return value.matches(values)
                && switch (this) {
                    case PACK, PER -> Double.parseDouble(value) > 0;
                    case PRICES_ON ->
                        value.equals("any") || !WrittenDate.readings(value).isEmpty();
                    default -> true;
                };
    }

    /** The values that it takes, for people. */
    public String usage() {
        return switch (this) {
            case PACK, TIER, PER -> "12";
            case PRICES_ON -> "2027-01-04|any";
            case PERIOD -> "year|quarter|month|week|14";
            case SUPPLIER -> "North";
            default -> values;
        };
    }

    /** An answer whose text is below "ask." and this topic's name. */
    public Question.Answer answer(String value, Object... arguments) {
        return Question.Answer.on(id(), value, Texts.get("ask." + id() + "." + value, arguments));
    }

    /** Likewise for a constant of that name. */
    public Question.Answer answer(Enum<?> value, Object... arguments) {
        return answer(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), arguments);
    }
}
