package org.lotwise.schedule.lotsizing;

/** What follows a dynamic program's last stage, as a cost of the units received by then. */
public interface EndCost {
    EndCost NONE = new EndCost() {
        @Override
        public double endCost(double received) {
            return 0;
        }

        @Override
        public double endSlope(double received) {
            return 0;
        }
    };

    double endCost(double received);

    /** Past the program's highest state the cost rises at least as fast as this, which is linear there. */
    double endSlope(double received);
}
