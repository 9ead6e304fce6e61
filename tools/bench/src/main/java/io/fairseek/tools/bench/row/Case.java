package io.fairseek.tools.bench.row;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A piece of work, as Fairseek does it and as each of its peers does. */
public record Case(String name, List<Candidate> ours, List<Peer> peers) {
    /**
     * Someone to compare with.
     *
     * @param candidates is called only if the peer is to be timed, so it may load or build data
     * @param sameAnswer whether the peer does the same work, and so must give the same answer
     */
    public record Peer(String name, Callable<List<Candidate>> candidates, boolean sameAnswer) {}

    /** Starts a case that we have one way to do. */
    public static Case of(String name, Work ours) {
        return of(name, List.of(new Candidate("", ours)));
    }

    /** Starts a case that we have several ways to do. */
    public static Case of(String name, List<Candidate> ours) {
        return new Case(name, ours, List.of());
    }

    /** Adds a peer with one way to give the same answer. */
    public Case against(String peer, Work work) {
        return againstBestOf(peer, () -> List.of(new Candidate("", work)));
    }

    /** Adds a peer with several ways to give the same answer. */
    public Case againstBestOf(String peer, Callable<List<Candidate>> candidates) {
        return with(new Peer(peer, candidates, true));
    }

    /** Adds other work as a yardstick. Its answer is not compared with ours. */
    public Case beside(String yardstick, Work work) {
        return with(new Peer(yardstick, () -> List.of(new Candidate("", work)), false));
    }

    /** Returns this case with only our side. */
    public Case withoutPeers() {
        return of(name, ours);
    }

    private Case with(Peer peer) {
        return new Case(
                name, ours, Stream.concat(peers.stream(), Stream.of(peer)).toList());
    }
}
