$fn = 32;
translate([0, 0, 20]) difference() {
    cube(40, center = true);
    cylinder(d = 16, h = 42, center = true);
    rotate([90, 0, 0]) cylinder(d = 12, h = 42, center = true);
    rotate([0, 90, 0]) cylinder(d = 8, h = 42, center = true);
}
