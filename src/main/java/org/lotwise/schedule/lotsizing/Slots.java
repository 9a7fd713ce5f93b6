package org.lotwise.schedule.lotsizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lotwise.model.Offer;
import org.lotwise.schedule.DatedItem;
import org.lotwise.schedule.ScheduleModel;

/** The days on which an item can be delivered, and on each the offers that can, at the prices of their order dates. */
final class Slots {
    private final List<Offer> offers;
    private final IntStream.Builder days = IntStream.builder();
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private final short[] slots;
    private int count;

    Slots(ScheduleModel model, DatedItem item) {
        offers = new ArrayList<>(item.offers());
        slots = new short[model.horizon().days() * offers.size()];
        boolean listed =
                offers.stream().allMatch(offer -> model.prices().of(offer).isEmpty());
        for (int day = item.firstDay(); day < model.horizon().days(); day++) {
            int before = count;
            for (short at = 0; at < item.offers().size(); at++) {
                Offer offer = offers.get(at);
                if (model.calendar().delivers(offer, day)) {
                    slots[count++] = listed
                            ? at
                            : position(model.prices().on(offer, model.calendar().orderDate(offer, day)));
                }
            }
            if (count > before) {
                days.add(day);
                starts.add(count);
            }
        }
    }

    /** The listed offers, and then the same at other prices. */
    List<Offer> offers() {
        return offers;
    }

    int[] days() {
        return days.build().toArray();
    }

    /** Each stage's first slot, and then the number of slots. */
    int[] firstOfStages() {
        return starts.build().toArray();
    }

    short[] offerOfSlots() {
        return Arrays.copyOf(slots, count);
    }

    private short position(Offer offer) {
        if (!offers.contains(offer)) {
            offers.add(offer);
        }
        return (short) offers.indexOf(offer);
    }
}
