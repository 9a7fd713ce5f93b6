package org.lotwise.io.importing.words;

/** The part that a word plays in a header. The files of this package list the words of each, by language. */
public enum Sense {
    // Who and what a row is about.
    ITEM,
    NAME,
    DESCRIPTION,
    CODE,
    NUMBER,
    BARCODE,
    VARIANT,
    SIZE,
    SUPPLIER,
    SELLER,
    COMPANY,
    /** Accounting programs' word for the other firm, which elsewhere is a person. */
    PARTY,
    THEIRS,
    OWN,
    PLACE,

    // What is counted.
    STOCK,
    ON_HAND,
    AVAILABLE,
    DEMAND,
    FORECAST,
    USE,
    SOLD,
    ORDER,
    ORDERED,
    INCOMING,
    OUTSTANDING,
    RECEIVED,
    MOVEMENT,
    QUANTITY,
    VOLUME,

    // What it is counted in.
    PIECES,
    EACH,
    UNIT,
    PACK,
    WRAPPING,
    MULTIPLE,
    BASIS,

    // Money.
    PRICE,
    COST,
    RATE,
    AMOUNT,
    TOTAL,
    VALUE,
    DISCOUNT,
    SURCHARGE,
    FACTOR,
    CURRENCY,

    // Time.
    LEAD,
    DATE,
    SPAN,
    YEAR,
    DUE,
    VALID,
    EFFECTIVE,
    EXPIRY,
    STATUS,
    BLOCKED,

    // Qualifiers.
    MINIMUM,
    MAXIMUM,
    TARGET,
    SAFETY,
    BREAK,
    PRICE_BREAK,
    FROM,
    TO,
    BUYING,
    SELLING,
    TRADE,
    NET,
    LIST,
    UNTAXED,
    TAXED,
    NEW,
    OLD,
    LAST,
    CURRENT,
    AVERAGE,
    PREFERRED,
    SECOND,

    // Subjects that no plan needs.
    NOTE,
    FEATURE,
    VARIETY,
    GROUP,
    MAKER,
    WEIGHT,
    TAX,
    PAYMENT,
    PERSON,
    CUSTOMER,
    DOCUMENT,
    BIN,
    BATCH,
    STATISTIC,

    // What a header's unit shows. A period is recurring if it says how often, as in "per week".
    PER,
    PERCENT,
    MONEY,
    PERIOD,
    RECURRING,

    /** A word such as "of", which adds nothing. */
    FILLER,
    UNKNOWN;

    /** The sense of a name in the data files, such as "on-hand". */
    public static Sense of(String id) {
        return valueOf(Lexicon.constant(id));
    }

    public boolean isIn(String text) {
        return Wording.of(text).has(this);
    }
}
