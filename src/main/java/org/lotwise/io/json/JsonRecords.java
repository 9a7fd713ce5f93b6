package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import org.lotwise.text.Numbers;

/** Writes a record as JSON. Its components' names and order are the format, and so are promised. */
final class JsonRecords {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(Double.class, new PlainNumber())
                    .addSerializer(double.class, new PlainNumber())
                    .addSerializer(LocalDate.class, ToStringSerializer.instance));

    private JsonRecords() {}

    static void write(Record value, OutputStream out) throws IOException {
        JsonOutput.write(out, json -> MAPPER.writeValue(json, value));
    }

    /** At full precision and without an exponent. JSON has no NaN and no infinity, so they are null. */
    private static final class PlainNumber extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (Double.isFinite(value)) {
                json.writeNumber(Numbers.canonical(value));
            } else {
                json.writeNull();
            }
        }
    }
}
