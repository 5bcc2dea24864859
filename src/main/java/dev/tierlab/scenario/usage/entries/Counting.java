package dev.tierlab.scenario.usage.entries;

/** How a subscriber's rows add up to its usage. */
public enum Counting {
    AMOUNTS("Each row is new usage: add them up"),
    UPDATES("Rows update a connection: count each connection once"),
    RUNNING_TOTALS("Each row is the total so far, counted from zero"),
    METER_READINGS("Each row reads a counter that was already running");

    private final String words;

    Counting(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
