package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.lotwise.api.Internal;
import org.lotwise.schedule.PricedOrderLine;
import org.lotwise.schedule.PricedSchedule;
import org.lotwise.schedule.ScheduleModel;
import org.lotwise.schedule.Shortage;
import org.lotwise.schedule.optimiser.ScheduleResult;

/** Writes a schedule as UTF-8, at full precision. The stream is left open. */
@Internal
public final class ScheduleJson {
    private ScheduleJson() {}

    public static void write(ScheduleResult result, OutputStream out) throws IOException {
        PricedSchedule schedule = result.schedule();
        ScheduleModel model = schedule.model();
        JsonOutput.write(out, json -> {
            json.writeStartObject();
            json.writeStringField("status", result.optimal() ? "optimal" : "feasible");
            json.writeStringField("scenario", model.scenario().name());
            json.writeStringField("start", model.horizon().start().toString());
            json.writeNumberField("days", model.horizon().days());
            ResultJson.number(json, "totalCost", schedule.totalCost());
            ResultJson.number(json, "lowerBound", result.lowerBound());
            ResultJson.number(json, "solveSeconds", result.seconds());
            json.writeObjectFieldStart("costs");
            for (Map.Entry<String, Double> cost : schedule.costs().byName().entrySet()) {
                ResultJson.number(json, cost.getKey(), cost.getValue());
            }
            json.writeEndObject();
            json.writeArrayFieldStart("lines");
            for (PricedOrderLine line : schedule.lines().toList()) {
                line(json, line);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("shortages");
            for (Shortage shortage : schedule.shortages()) {
                json.writeStartObject();
                json.writeStringField("item", shortage.item());
                json.writeStringField("from", shortage.from().toString());
                json.writeStringField("to", shortage.to().toString());
                ResultJson.number(json, "quantity", shortage.quantity());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void line(JsonGenerator json, PricedOrderLine line) throws IOException {
        json.writeStartObject();
        json.writeStringField("order", line.orderDate().toString());
        json.writeStringField("delivery", line.delivery().toString());
        json.writeStringField("supplier", line.offer().supplier());
        json.writeStringField("item", line.item().name());
        json.writeNumberField("packs", line.packs());
        ResultJson.number(json, "quantity", line.quantity());
        ResultJson.number(json, "amount", line.amount());
        json.writeEndObject();
    }
}
