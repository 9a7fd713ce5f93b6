package org.lotwise.io.importing.words;

import java.util.List;

/** A kind of phrase that a cell, a note or a title may hold. They are listed in cells.properties. */
public enum Cue {
    // In place of a value.
    NO_OFFER,
    AT_ONCE,
    NEXT_DAY,
    OPEN_ENDED,
    YES,
    NO,
    CLOSED,
    CALLED_OFF,
    GOODS_OUT,
    GOODS_BACK,
    GOODS_IN,

    // In a unit.
    PER,
    PERCENT,
    CENT,
    PLAIN,
    PIECE,
    SINGLE,
    BULK_UNIT,
    PART_YEAR,

    // In a note.
    PRICED,
    PACKED,
    CONDITION,
    LESS,
    QUOTE,
    INCLUDED,
    MOQ,
    WITHDRAWN,
    UNTIL,
    REMARK_HINT,

    // In a name or a title.
    COMPANY,
    OWN_CODE,
    STOCK_LIST,
    OPEN_ORDERS,
    IN_USE;

    private static final int LONGEST_PHRASE = 6;

    /** Whether a text is one of its phrases. */
    public boolean is(String text) {
        return text.length() <= Wording.LONGEST && Lexicon.lists(this, Word.key(text));
    }

    /** Whether a text has one of them among its words. */
    public boolean isIn(String text) {
        List<Word> words = Word.split(text.substring(0, Math.min(text.length(), Wording.LONGEST)));
        for (int first = 0; first < words.size(); first++) {
            for (int end = first + 1; end <= Math.min(words.size(), first + LONGEST_PHRASE); end++) {
                if (Lexicon.lists(this, Word.joined(words.subList(first, end)))) {
                    return true;
                }
            }
        }
        return false;
    }
}
