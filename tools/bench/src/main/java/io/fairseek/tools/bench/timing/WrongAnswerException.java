package io.fairseek.tools.bench.timing;

/** Says that two runs of one case disagree, so that their times mean nothing. */
public final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswerException(String caseName, String who, long answer, long expected) {
        super(caseName + ": " + who + " answered " + answer + ", and Fairseek's first answer was " + expected);
    }
}
