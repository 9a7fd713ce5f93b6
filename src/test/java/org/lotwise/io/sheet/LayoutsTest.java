package org.lotwise.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;

/** Tables as people lay them out. A "‖" starts another file. */
class LayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Supplier,From quantity,Unit price ¶ A,N,0,14 ¶ A,N,100,13",
                "PRICE ; min_qty;Vendor Name;Part #;Colour ¶ 14;0;N;A;red ¶ 13;100;N;A;red",
                "物料名称,供应商,起订量,单价（元） ¶ A,N,0,14 ¶ A,N,100件以上,13",
                "Artikel;Lieferant;Ab Menge;Stückpreis ¶ A;N;0;14,- ¶ A;N;100;13,00 €",
                "sep=| ¶ Item|Supplier|Qty|Price ¶ A|N|0|14 ¶ A|N|100|13",
                "Item\tSupplier\tQty\tPrice\tNote ¶ \"A\"\tN\t\t14\t\"x, y\" ¶ A\t\"N\"\t100\t13\t",
                "Item, Supplier, Qty, Price ¶ \"A\", \"N\", 0, 14 ¶ =\"A\", N, 100, 13",
                "Our prices ¶ ¶ Valid until:,2026-12-31 ¶ Item,Supplier,Qty,Price ¶ ,,, ¶ A,N,0,14 ¶ ¶ A,N,100,13 ¶ All prices net",
                "Item,Supplier,Qty,Price ¶ A,N,0,14 ¶ ,,100,13",
                "Item,Supplier,Qty,Last price,Price ¶ A,N,0,15,14 ¶ 同上,同上,100,14,13",
                "Item,Supplier,Qty,Price ¶ Drinks ¶ A ¶ ,N,0,14 ¶ ,,100,13",
                "Item,Supplier,Qty,Price ¶ A,N,0,14 ¶ a,n.,100,13 ¶ A,N,0,14.00",
                "Item,Supplier,Qty,Price ¶ A,N,0,14 ¶ Item,Supplier,Qty,Price ¶ ,,100,13",
                "Item,Supplier,Qty,Price ¶ A,N,0,14 ¶ A,N,100,13 ¶ A Total,,100,27 ¶ Grand total,,100,27",
                "Price,Qty,Supplier,Item ¶ 14,0,N,A ¶ 13,100,N,A ¶ 27,100,,Total ¶ Prices are net",
                "Item,Supplier,Qty,Price ¶ A,N,0-99,14 ¶ A,N,100+,13",
                "Item,Supplier,Qty,Price ¶ A,N,up to 99,14 ¶ A,N,>99 pcs,13",
                "Item,Supplier,Qty,Max qty,Price ¶ A,N,0,99,14 ¶ A,N,≥ 100,,13",
                "Item,Supplier,MOQ,Price ¶ A,N,0,14 ¶ A,N,100,13",
                "Item,Supplier,Quantity (max),Quantity (min),Price (unit) ¶ A,N,99,0,14 ¶ A,N,,100,13",
                "Supplier: N ¶ Item,Qty,Price ¶ A,0,14 ¶ A,100,13",
                "Supplier,N,Currency,EUR ¶ Item,Qty,Price ¶ A,0,14 ¶ A,100,13",
                "Item,Supplier,Qty1,Price1,Qty2,Price2,Qty3,Price3 ¶ A,N,0,14,100,13,-,-",
                "Item,Supplier,Qty1,Price1,Qty2,Price2,Qty3,Price3 ¶ A,N,0,14,100,13,0,0.00",
                "Item,Supplier,Qty1,Price1,Qty2,Price2,Qty3,Price3 ¶ A,N,0,14,100,13,500,",
                "Item,Supplier,Price 1 (EUR),Price 2 (EUR),Break 2 ¶ A,N,14,13,100",
                "Item,Supplier,Price,Tier 1 qty,Tier 1 price ¶ A,N,14,100,13",
                "Item,Supplier,MOQ,Price1,Qty2,Price2 ¶ A,N,0,14,100,13",
                "Item,Supplier,Qty,Price,Qty,Price ¶ A,N,0,14,100,13",
                "Item,Supplier,Tier 1,,Tier 2, ¶ ,,Qty,Price,Qty,Price ¶ A,N,0,14,100,13",
                "Item,Supplier,0-99,100+ ¶ A,N,14,13",
                "Item,Supplier,Price,Price @ 100 ¶ A,N,14,13",
                "Item,Supplier,Price,Price 100 pcs ¶ A,N,14,13",
                "Item,Supplier,0,100 ¶ A,N,14,13",
                "Item,Supplier,Qty,Price per 100 ¶ A,N,0,1400 ¶ A,N,100,1300",
                "Item,Supplier,Qty,Price (EUR/1000 pcs) ¶ A,N,0,14000 ¶ A,N,100,13000",
                "Item,Supplier,Qty,Price ¶ ,,pcs,EUR per 100 ¶ A,N,0,1400 ¶ A,N,100,1300",
                "Item,Supplier,Qty,Price,Price unit ¶ A,N,0,14,each ¶ A,N,100,1300,100",
                "Item,Supplier,Qty,Price ¶ A,N,0,14 €/kg ¶ A,N,100 kg,1300 EUR/100 kg",
                "Item,Supplier,Qty,List price,Discount %,Net price ¶ A,N,0,20,30,14 ¶ A,N,100,20,35,13",
                "Item,Demand ¶ A,5 ¶ ¶ Prices ¶ Supplier,Item,Qty,Price ¶ N,A,0,14 ¶ N,A,100,13",
                "SKU,Item name,Demand ¶ 17,A,5 ‖ Product,Supplier,Qty,Price ¶ A,N,0,14 ¶ A,N,100,13",
                "Item,SKU,Supplier,Qty,Price ¶ Beans,A,N,0,14 ¶ Beans,A,N,100,13 ‖ Code,Demand ¶ A,5",
                "Item,Demand,Unit cost ¶ A,5,9 ‖ Item,Supplier,Qty,Price ¶ A,N,0,14 ¶ A,N,100,13",
            })
    void allGiveTheSameTwoBreaks(String files) {
        ImportPreview preview = Imports.preview(folder, files.split(" ‖ ", -1));
        assertThat(Imports.shown(preview, Table.BREAKS)).isEqualTo("A/N/0/14 + A/N/100/13");
        assertThat(preview.loaded().draft().names(Field.ITEM_NAME)).containsExactly("A");
        assertThat(preview.loaded().draft().names(Field.SUPPLIER_NAME)).containsExactly("N");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Demand per month          | 100        | DEMAND       | 1200
            Weekly usage              | 10         | DEMAND       | 520
            Demand (units/day)        | 2          | DEMAND       | 730
            Usage last 6 months       | 50         | DEMAND       | 100
            Demand ('000)             | 1.5        | DEMAND       | 1500
            Demand (D)                | 7          | DEMAND       | 7
            Holding cost (h)          | 7          | HOLDING_COST | 7
            Ordering cost (K)         | 7          | MINOR_COST   | 7
            Demand 2026               | 7          | DEMAND       | 7
            Annual volume             | 7          | DEMAND       | 7
            Demand                    | 100/month  | DEMAND       | 1200
            Demand p.a.               | 1 250      | DEMAND       | 1250
            月需求量（万件）           | 2          | DEMAND       | 240000
            年需求量（千克）           | 2          | DEMAND       | 2
            Unit volume (m³)          | 0.02       | VOLUME       | 0.02
            Holding cost ($/unit/month)| 0.1       | HOLDING_COST | 1.2
            holdingCost               | $4.20      | HOLDING_COST | 4.2
            Holding cost              | 20%        | HOLDING_RATE | 0.2
            Holding cost (%)          | 20         | HOLDING_RATE | 0.2
            Holding rate %            | 20 %       | HOLDING_RATE | 0.2
            Carrying rate (% per month)| 1.5       | HOLDING_RATE | 0.18
            Holding rate              | 0.25       | HOLDING_RATE | 0.25
            Shelf life (weeks)        | 2          | MAX_CYCLE    | 14
            Shelf life                | 3 months   | MAX_CYCLE    | 90
            保质期                    | 6个月      | MAX_CYCLE    | 180
            Lead time [d]             | 3 days     | LEAD_TIME    | 3
            Discount type             | Incremental| DISCOUNT     | incremental
            折扣类型                  | 增量折扣   | DISCOUNT     | incremental
            Cost per order            | 6          | MINOR_COST   | 6
            Major cost                | 40         | MAJOR_COST   | 40
            Capacity                  | 500        | CAPACITY     | ~~
            """)
    void unitsAreConverted(String header, String cell, Field field, String value) {
        Draft draft = Imports.preview(folder, "Item,Supplier,Price," + header + " ¶ A,N,1," + cell)
                .require()
                .draft();
        assertThat(draft.rows(field.table()).get(0).get(field)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Item;Demand ¶ A;1.200 ¶ B;5                              | row 2, column B | does not show
            Item,Demand ¶ A,1.200 ¶ B,5                              | row 2, column B | does not show
            Item;Demand;Volume ¶ A;1.200;1.5 ¶ B;5;1,5               | row 2, column B | does not show
            Item,Demand,Volume ¶ A,1,200,2                           | row 2           | more cells
            Item,Demand,Volume,Note ¶ A,1,200,2, ¶ B,5,1,            | row 2           | more cells
            Item,Demand,Note ¶ A,1,"open ¶ B,2,                      | row 2           | quotation mark
            Item,Supplier,Price ¶ A,N,$1 ¶ B,N,€2                    | row 3, column C | currency is € here, but $
            Item,Supplier,Price (EUR),Currency ¶ A,N,1,USD           | row 2, column D | currency is USD here, but EUR
            Item,Supplier,Demand (l),Price per kg ¶ A,N,1,2          | row 2, column D | unit is kg here, but l
            Item,Volume ¶ A,1 l ¶ B,500 ml                           | row 3, column B | unit is ml here, but l
            Item,Holding rate (%) ¶ A,0.2                            | row 2, column B | 0.2% or 20%
            Item,Demand ¶ A,20%                                      | row 2, column B | percentage
            Item,Demand ¶ A,-5                                       | row 2, column B | negative
            Item,Demand ¶ A,100-200                                  | row 2, column B | not a number
            Item,Demand ¶ #N/A,5                                     | row 2, column A | error #N/A
            Item,Demand ¶ A,5 ¶ ,7                                   | row 3, column A | name is missing
            SKU,Description,Price ¶ 1,Beans,5 ¶ ,Milk,7              | row 3, column A | name is missing
            Item,Supplier,Qty,Price ¶ A,N,2026-01-10,5               | row 2, column C | not a number
            Item,Supplier,Price,Discount ¶ A,N,5,110%                | row 2, column D | more than the price
            Item,Supplier,Price 2025,Price 2026 ¶ A,N,5,6            | row 1           | could both be
            Item,Demand,,Item,Price ¶ A,5,,B,6                       | row 1           | side by side
            Item,Supplier,Price1,Price2 ¶ A,N,5,6                    | row 1           | no quantity column
            Item,Supplier,From quantity,Hinta ¶ A,N,5,-               | row 1           | no price column
            Truc,Demand,Volume ¶ 7,5,6                               | row 1           | No column names the item
            A,x,y ¶ B,x,z                                            | row 1           | No table
            """)
    void whatIsUnclearIsRefused(String file, String place, String cause) {
        assertThat(Imports.preview(folder, file).faults())
                .singleElement()
                .asString()
                .contains("a.csv, " + place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Item;Demand;Volume ¶ A;1.200;1 ¶ B;5;0,5                 | ITEMS    | A/1200/1 + B/5/0.5
            Item;Demand;Volume ¶ A;1.200;1 ¶ B;5;0.5                 | ITEMS    | A/1.2/1 + B/5/0.5
            Item,Demand,Volume ¶ 007,"1,200",1.125                   | ITEMS    | 007/1200/1.125
            ,Monthly, ¶ Item,Demand,Volume ¶ A,10,2                  | ITEMS    | A/120/2
            Item,Monthly demand,Annual demand ¶ A,8,100              | ITEMS    | A/100
            Item,Demand ¶ A,5 ¶ B,7 ¶ Total,12                       | ITEMS    | A/5 + B/7
            Item,Supplier,Price ¶ B,N,1 ‖ Item,Demand ¶ A,5          | ITEMS    | A/5 + B
            Item,Supplier,Price ¶ Total,Total,1                      | BREAKS   | Total/Total/0/1
            Item,Price ¶ A,1                                         | BREAKS   | A/a/0/1
            Vendor: N ¶ Item,Price ¶ A,1 ¶ Vendor: S ¶ Item,Price ¶ A,2 | BREAKS | A/N/0/1 + A/S/0/2
            Item,Supplier,MOQ,Qty1,Price1,Qty2,Price2,Qty3,Price3 ¶ A,N,50,0,9,20,8,90,7 | BREAKS | A/N/50/8 + A/N/90/7
            Supplier,Minor cost,Item,Price ¶ N,6,A,1 ¶ ,,B,2 ¶ S,,A,3 | OFFERS  | A/N/6 + B/N/6 + A/S
            Item,Supplier,Price ¶ A,N,1 ‖ Name,Supplier,Order cost,Lead time ¶ Ann,N,6,2 | OFFERS | A/N/6/2
            Item,Demand,Ordering cost ¶ A,5,6 ‖ Item,Supplier,Price ¶ A,N,1 | OFFERS | A/N/6
            Major cost,40 ¶ Capacity:,"1,100" ¶ ¶ Item,Demand ¶ A,5  | SETTINGS | 40/1100
            Item,Demand ¶ A,5 ¶ ¶ Major cost,40                      | SETTINGS | 40
            Setting,Value ¶ Cost per order,40 ¶ Budget,900           | SETTINGS | 40/900
            Item,Supplier,Price,Currency ¶ A,N,$1,CAD                | SETTINGS | CAD
            """)
    void contextDecides(String files, Table table, String rows) {
        assertThat(Imports.shown(Imports.preview(folder, files.split(" ‖ ", -1)), table))
                .isEqualTo(rows);
    }
}
