package dev.tierlab.engine.equilibria;

/**
 * What a search is likely to cost, good to a factor of about three.
 *
 * @param coverage what the search expects to achieve
 * @param work a count that is the same on any machine; one unit is about one balanced plan solved
 */
public record WorkEstimate(Coverage coverage, double work) {
    private static final double WORK_PER_CORE_SECOND = 4e7;

    /** A rough running time on this machine's cores. */
    public double seconds() {
        return work / WORK_PER_CORE_SECOND / Runtime.getRuntime().availableProcessors();
    }
}
