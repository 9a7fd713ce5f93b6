package org.lotwise.model.draft;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.ItemOutlook;
import org.lotwise.model.LastCount;
import org.lotwise.model.Order;
import org.lotwise.model.Outlook;
import org.lotwise.model.Purchasing;

/** A record seen as one list of components, with those of its groups in line, as a table's row has them. */
final class FlatRecord<R extends Record> {
    /** The records that only group components of another. */
    private static final Set<Class<?>> GROUPS =
            Set.of(Outlook.class, Purchasing.class, ItemOutlook.class, LastCount.class, Order.AsSent.class);

    private final Class<R> type;
    private final Shape shape;
    private final List<Leaf> leaves = new ArrayList<>();

    /** A component, and the group that holds it if the record itself does not. */
    private record Leaf(@Nullable RecordComponent group, RecordComponent component) {}

    /** A constructor, and for each of its arguments the group's shape, or null for a plain value. */
    private record Shape(Constructor<?> constructor, List<@Nullable Shape> groups) {
        Object build(Iterator<@Nullable Object> values) throws ReflectiveOperationException {
            @Nullable Object[] arguments = new Object[groups.size()];
            for (int i = 0; i < arguments.length; i++) {
                Shape group = groups.get(i);
                arguments[i] = group == null ? values.next() : group.build(values);
            }
            return constructor.newInstance(arguments);
        }
    }

    FlatRecord(Class<R> type) {
        this.type = type;
        shape = shapeOf(type, null);
    }

    List<String> names() {
        return leaves.stream().map(leaf -> leaf.component().getName()).toList();
    }

    Class<?> type(int position) {
        return leaves.get(position).component().getType();
    }

    @Nullable
    Object get(R record, int position) {
        Leaf leaf = leaves.get(position);
        RecordComponent group = leaf.group();
        try {
            Object owner = group == null ? record : group.getAccessor().invoke(record);
            return leaf.component().getAccessor().invoke(Objects.requireNonNull(owner));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(leaf.toString(), e);
        }
    }

    R build(@Nullable Object[] values) {
        try {
            return type.cast(shape.build(Arrays.asList(values).iterator()));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The review let through what " + type + " refuses", e);
        }
    }

    private Shape shapeOf(Class<?> record, @Nullable RecordComponent group) {
        RecordComponent[] parts = record.getRecordComponents();
        List<@Nullable Shape> groups = new ArrayList<>();
        for (RecordComponent part : parts) {
            if (GROUPS.contains(part.getType())) {
                groups.add(shapeOf(part.getType(), part));
            } else {
                groups.add(null);
                leaves.add(new Leaf(group, part));
            }
        }
        try {
            return new Shape(
                    record.getConstructor(
                            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new)),
                    groups);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(record.toString(), e);
        }
    }
}
