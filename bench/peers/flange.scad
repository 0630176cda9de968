$fn = 32;
difference() {
    union() {
        cylinder(d = 100, h = 12);
        cylinder(d = 40, h = 32);
    }
    translate([0, 0, -1]) cylinder(d = 20, h = 34);
    for (angle = [0:60:359]) translate([36 * cos(angle), 36 * sin(angle), 0]) {
        translate([0, 0, -1]) cylinder(d = 6.6, h = 14);
        translate([0, 0, 6]) cylinder(d = 11, h = 7);
    }
}
