package io.fairseek.tools.load;

import java.util.List;

/** Reads files as one kind of thing. */
public interface Loader {
    /** Writes all of the job's inputs, short of the commit, and returns the lines of a summary. */
    List<String> load(Job job);
}
