package org.lotwise.schedule.lotsizing;

import java.util.Arrays;

/**
 * The choices of a dynamic program's stages. A segment is a range of lot counts on which the cost is linear: a price
 * tier, or a part of one between two thresholds. A lot moves the state on by its stride.
 */
final class Segments {
    int size;
    int[] tag = new int[64];
    long[] stride = new long[64];
    long[] fewest = new long[64];
    long[] most = new long[64];
    double[] fixed = new double[64];
    double[] perLot = new double[64];

    void add(int itsTag, long itsStride, long from, long to, double itsFixed, double itsPerLot) {
        if (size == tag.length) {
            tag = Arrays.copyOf(tag, 2 * size);
            stride = Arrays.copyOf(stride, 2 * size);
            fewest = Arrays.copyOf(fewest, 2 * size);
            most = Arrays.copyOf(most, 2 * size);
            fixed = Arrays.copyOf(fixed, 2 * size);
            perLot = Arrays.copyOf(perLot, 2 * size);
        }
        tag[size] = itsTag;
        stride[size] = itsStride;
        fewest[size] = from;
        most[size] = to;
        fixed[size] = itsFixed;
        perLot[size++] = itsPerLot;
    }

    double cost(int segment, long lots) {
        return fixed[segment] + perLot[segment] * lots;
    }

    /**
     * Simplifies the segments from one on, without changing the least cost of any quantity. Where prices fall, a tier
     * may run on over the next ones, which makes it cheaper to search; a segment that another beats throughout goes.
     */
    void simplify(int first) {
        for (int at = size - 2; at >= first; at--) {
            if (tag[at] == tag[at + 1]
                    && most[at] + 1 == fewest[at + 1]
                    && isBelow(at + 1, at, fewest[at + 1], most[at + 1])) {
                most[at] = most[at + 1];
            }
        }
        for (int at = first; at < size; at++) {
            for (int other = first; other < size && fewest[at] <= most[at]; other++) {
                if (tag[other] != tag[at]
                        && stride[other] == stride[at]
                        && fewest[other] <= fewest[at]
                        && most[other] >= most[at]
                        && isBelow(other, at, fewest[at], most[at])) {
                    most[at] = -1;
                }
            }
        }
    }

    private boolean isBelow(int one, int other, long from, long to) {
        return cost(one, from) <= cost(other, from) && cost(one, to) <= cost(other, to);
    }
}
