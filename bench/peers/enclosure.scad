$fn = 32;
module outline(radius) offset(r = radius) square([90, 50], center = true);
module at_corners() for (x = [-40, 40], y = [-20, 20]) translate([x, y, 0]) children();
difference() {
    union() {
        difference() {
            linear_extrude(30) outline(5);
            translate([0, 0, 2]) linear_extrude(30) outline(3);
        }
        at_corners() cylinder(d = 8, h = 12);
    }
    at_corners() translate([0, 0, 4]) cylinder(d = 3, h = 9);
}
