// The same steps as the English text: three cylinders, and a chamfer at each end.
$fn = 32;
union() {
    cylinder(d1 = 18, d2 = 20, h = 1);
    translate([0, 0, 1]) cylinder(d = 20, h = 29);
    translate([0, 0, 30]) cylinder(d = 30, h = 50);
    translate([0, 0, 80]) cylinder(d = 16, h = 24);
    translate([0, 0, 104]) cylinder(d1 = 16, d2 = 14, h = 1);
}
