package org.lotwise.chart;

import java.util.ArrayList;
import java.util.List;

/** A rectangle in pixels. */
record Box(double left, double top, double right, double bottom) {
    static Box around(Point centre, double radius) {
        return new Box(centre.x() - radius, centre.y() - radius, centre.x() + radius, centre.y() + radius);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(Box other) {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }

    Point clamp(Point point) {
        return new Point(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
    }

    List<Point> corners() {
        return List.of(new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom));
    }

    /** The part of a polygon that lies inside, with what lies outside flattened onto the edges. */
    List<Point> cutPolygon(List<Point> corners) {
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            outline.add(clamp(from));
            cut(from, to).stream()
                    .filter(end -> !end.equals(from) && !end.equals(to))
                    .forEach(outline::add);
        }
        return outline;
    }

    /** The part of a straight line that lies inside: its two ends, or nothing. */
    List<Point> cut(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double[] outwards = {-dx, dx, -dy, dy};
        double[] room = {from.x() - left, right - from.x(), from.y() - top, bottom - from.y()};
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < room.length; side++) {
            if (outwards[side] < 0) {
                enter = Math.max(enter, room[side] / outwards[side]);
            } else if (outwards[side] > 0) {
                leave = Math.min(leave, room[side] / outwards[side]);
            } else if (room[side] < -1e-6) {
                return List.of();
            }
        }
        if (enter > leave) {
            return List.of();
        }
        return List.of(
                enter == 0 ? from : new Point(from.x() + enter * dx, from.y() + enter * dy),
                leave == 1 ? to : new Point(from.x() + leave * dx, from.y() + leave * dy));
    }
}
