package org.lotwise.purchasing.backtest;

import java.time.LocalDate;
import org.lotwise.model.Offer;
import org.lotwise.schedule.Replay;

/** A line of an order that was sent in a trial. */
public record Purchase(LocalDate sent, LocalDate delivery, Offer offer, double quantity) {
    double amount() {
        return Replay.bill(offer, quantity);
    }
}
