// What the text says of where a thing is, and of which way it faces.
#ifndef PLAINPART_COMPILER_RULE_H
#define PLAINPART_COMPILER_RULE_H

#include "base/source.h"
#include "base/vec.h"
#include "compiler/site.h"

typedef struct {
    Vec3 at;
    unsigned axes; // those that were given
    double extra;  // in an outline, the bulge to the next point; in a surface, the weight
} Point;

typedef VEC(Point) Points;

typedef enum {
    RULE_AT,          // `points`
    RULE_COORDINATE,  // `value` on `axes`
    RULE_RANGE,       // from `value` to `far` on `axes`
    RULE_ON,          // on, in or from `site`
    RULE_BESIDE,      // on `side` of the site, `value` away
    RULE_CENTRED,     // on the site, in `axes`
    RULE_DISTANCE,    // `value` from the site, along `axes`
    RULE_ALIGNED,     // flush with the site
    RULE_BETWEEN,     // the site and `other`
    RULE_MIDWAY,      // between the site and `own`, which is a site on `other`
    RULE_EXCEPT,      // not at the site
    RULE_SHIFT,       // by the first of `points`, after the other rules
    RULE_RING,        // on a circle of radius `value`, or of some radius
    RULE_BEARING,     // at `value` degrees around it
    RULE_SPACING,     // `value` apart along `axes`, or evenly; a `share` lies `far` pitches along
    RULE_TURN_APART,  // `value` degrees apart
    RULE_GRID,        // the first of `points` counts the columns and rows
    RULE_APIECE,      // `value` of the copies go to each place
    RULE_SYMMETRIC,   // about the middle
    RULE_STOP,        // a cut ends `value` short of the far side
    RULE_SPAN,        // it runs the whole way along or across its host
    RULE_ORIENTATION, // the first of `points` holds three angles
    RULE_ALONG,       // its axis is `axes`, pointing to `side`; or it is as `site.traits` says
    RULE_PLANE,       // its outline lies square to `axes`
    RULE_TILT,        // turned `value` degrees about `axes`, or about its own axis
    RULE_PARTED,      // `own.thing`, which comes later, stands between it and its fellow
} RuleKind;

// One statement about where a thing is, or which way it faces.
typedef struct {
    RuleKind kind;
    Span span;
    Meaning how; // the preposition or verb that said it
    Site site;
    Site own; // the part of the thing itself that is meant: "its base"
    Thing *other;
    Points points;
    double value, far, precision;
    bool valued;
    bool implied; // it follows from other words, and yields to a rule that was stated
    bool to_edge; // the wording suggests a gap, not a distance between centres
    bool share;   // `value` is a fraction of the host's size
    bool first;   // it places the first of a pattern
    unsigned axes;
    int side;
} Rule;

typedef VEC(Rule) Rules;

#endif
