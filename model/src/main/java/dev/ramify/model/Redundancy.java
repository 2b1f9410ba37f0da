package dev.ramify.model;

/** What important customers are promised. */
public enum Redundancy {
    /** Nothing: the solution is a tree. */
    NONE,
    /** Two edge-disjoint paths between each pair. */
    EDGE,
    /** Two node-disjoint paths to the root, which may itself be a cut node. */
    ROOT_NODE,
    /** Two node-disjoint paths between each pair. */
    NODE
}
