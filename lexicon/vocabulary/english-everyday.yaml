# Words that carry no geometry, or only borrow it. A word that could change a part's shape must not
# be listed as plain: left unknown, it is refused.
prepositions:
  with: [w/]
  except: [with the exception of, leaving out, skipping, omitting, aside from, barring]

words:
  plain:
    general: [simple, basic, plain, single, standard, typical, common, custom, generic, classic,
      nice, neat, good, useful, handy, sturdy, strong, rigid, robust, stiff, heavy, light,
      lightweight, heavy duty, cheap, quick, easy, perfect, uniform, constant, consistent,
      continuous, real, actual, 3d, 2d, three dimensional, two dimensional, "3 dimensional", cad,
      parametric, geometric, mechanical, global, world, nominal, own, respective, individual,
      printable, printed, 3d printed, machined, milled, turned, moulded, molded, welded, laser cut,
      extruded, sketched, drawn, created, featured, heavily, lightly, fairly, decorative,
      structural, replacement, spare, prototype, test, sample, sized, style, type, dead, stock, raw,
      irregular, unthreaded, metric, ordinary, normal, conventional, traditional, modern, elegant,
      sleek, clean, tidy, pretty, beautiful, attractive, fancy, stylish, minimal, minimalist,
      modest, humble, fine, decent, practical, functional, durable, stable, tough, hard, soft,
      flexible, portable, compact, miniature, mini, massive, substantial, hefty, chunky, beefy,
      stout, delicate, old, ancient, vintage, antique, industrial, commercial, domestic, everyday,
      familiar, straightforward, special, unique, bespoke, homemade, home made, handmade, diy,
      temporary, permanent, removable, adjustable, universal, general purpose, all purpose,
      precision, accurate, toleranced, hardened, annealed, anodised, anodized, galvanised,
      galvanized, plated, painted, coated, mild, bright, cold rolled, hot rolled, forged, sintered,
      injection moulded, injection molded, sawn, fabricated, wooden, metal, metallic, plastic,
      ceramic, digital, virtual, physical, mathematical, geometrical, "2 dimensional", planar,
      unified, seamless, cohesive, well defined, defined, described, mentioned, aforementioned,
      above mentioned, intended, chosen, selected, designated, necessary, essential, important,
      principal, fundamental, underlying, foundational, secondary, auxiliary, supplementary,
      optional, corresponding, associated, relevant, current, present, constructed, generated,
      produced, formed, obtained, added, placed, enclosed, bounded, prepared, completed, usual,
      ideal, true, genuine, pure, mere, subtle, visible, distinctive, recognisable, recognizable,
      stylised, stylized, simplified, abstract, electrical, electronic, hydraulic, pneumatic,
      magnetic, optical, thermal, automotive, marine, medical, protective, ergonomic, aesthetic,
      ornamental, fresh, brand new, chinese, japanese, english, british, american, european, french,
      german, roman, greek, egyptian, imperial]
    outline: [shaped, like] # the word before these gives a shape
    control: [control point]
    showing: [show, unhide]
    denial: [clear]
    top: [plan view]
    front: [elevation]
    # What a feature is for: "mounting hole".
    use: [mounting, fixing, locating, fastening, clamping, retaining, supporting, connecting,
      cooling, lightening, stiffening, reinforcing, sealing, bearing, hanging, holding, workholding,
      work holding, alignment, access, drain, drainage, ventilation, inspection, pilot, relief,
      service, adjustment, lubrication, oil, grease, air, water, gas, fuel, power, signal, usb,
      finger, thumb, baking, support, adapter, adaptor, backing, motor, sensor, drive, output,
      input, building, levelling, leveling, lifting, locking, securing, joining, linking, guiding,
      aligning, clearing, wiring, draining, venting, feeding, weight saving, weight reduction,
      stress relief, strain relief, attachment, connection, installation, storage, transport,
      lead in, set screw, grub screw, charging, viewing, breather, coolant, vacuum, pressure,
      exhaust, intake, outlet, idler, thrust, wear, tie down, hold down, pivot, hinge, spring,
      shear]

  promise:
    step: [stepped, tiered]

  noun:
    location: [spot]
    places: [places, plcs, plc, pls]
    whole: [outcome, end result, creation, artefact, artifact, entity, construction, composition]

  # Under a feature word: things that are that shape once the text gives their sizes.
  everyday:
    plate: [strap, panel, board, plank, shelf, shelves, tabletop, table top, platform, deck, lid,
      roof, nameplate, faceplate, baseplate, backplate, card, pcb, sign, plaque, tag, ruler, level,
      tier, layer, storey, floor, ceiling, door, slat, batten, bookmark, domino, paddle, blade,
      backboard, worktop, countertop, desktop, tread, chip, wafer, badge, placard, paver,
      paving stone, flap, divider, bulkhead, ear, wing, cheek, jaw, link, runner, pegboard,
      breadboard, footplate, endplate, topplate, sideplate, soleplate, wallplate, headboard,
      packer, chopping board, cutting board, circuit board, adjuster, name plate]
    body: [body, head, shank, section, step, segment, portion, post, tab, foot, feet, stem, tower,
      upright, stand, pedestal, plinth, handle, grip, riser, stub, stop, nub, spigot, barrel,
      extension, piece, mass, weight, spacer, standoff, stand off, coaster, lump, chunk, ingot,
      foundation, stalk, trunk, mast, pylon, pier, prong, tine, finger, tongue, tenon, stump, pip,
      bung, knuckle, support, upstand, crossbar, cross bar, crosspiece, cross member, member, strut,
      housing]
    cylinder: [puck, token, candle, log, magnet, piston, pole, slug, tablet,
      counter, checker, chalk, crayon]
    hole: [passage, passageway, thru hole]
    drill: [bit, drill bit, cutter, end mill, endmill, slot drill, reamer, hole saw]
    ring: [annulus, bangle, hoop, grommet]
    channel: [trough, trench]
    pocket: [hollow space, empty space, sump, basin, indent]
    # Things with no one shape. They can name a whole part, and stand before a feature word.
    "": [accessory, accuracy, actuator, adapter, adaptor, adhesive, aerial, aesthetics, aircraft,
      airflow, airplane, alarm, amplifier, anchor, antenna, anvil, apparatus, appearance, appliance,
      application, aquarium, arduino, armature, armrest, arrow, art, artwork, ashtray, assignment,
      attachment, axe, backpack, bag, balloon, banner, bath, bathroom, battery, beaker, bedside,
      beer, beginner, bell, bezel, bicycle, bike, bin, binder, bird, blender, boat,
      bobbin, boiler, book, bookcase, bookend, bookshelf, boot, bottle, bracelet, brake, bread,
      bridge, brooch, broom, brush, buckle, bumper, burner, bus, cabinet, caddy, cake, calculator,
      caliper, calliper, camera, camping, candlestick, canister, canvas, car, carabiner, carriage,
      carrier, cart, carton, caster, cat, chain, chair, chandelier, charger, cheese, chess, child,
      children, chocolate, chuck, circuit, clamp, clasp, class, classroom, client, clock, closet,
      cloth, clothes, clutch, cnc, coat, coffee, colleague, comb, comfort, compass, compressor,
      computer, connector, console, container, controller, convenience, conveyor, cookie, cooler,
      costume, counter, coupling, cradle, crane, crank, crate, cupboard, curtain, cushion, customer,
      cutlery, damper, dart, dashboard, daughter, decoration, demo, demonstration,
      deodorant, desk, detector, device, dice, die, dishwasher, dispenser, display, dock, dog, doll,
      doorbell, doorknob, doorstop, drawer, dresser, driver, drone, dryer, duck, dumbbell,
      durability, dust, earphone, earring, easel, egg, electronics, elevator, emblem, encoder,
      engine, environment, equipment, eraser, example, exercise, extruder, eye, eye bolt, eyebolt,
      eyelet, fabric, factory, fan, fastener, faucet, fender, ferrule, figurine, filament,
      fingertip, fish, fishing, fitting, fixture, flag, flashlight, flask, flow, flower, flowerpot,
      flywheel, follower, food, footrest, force, fork, fountain, freezer, friction, fridge, friend,
      fruit, function, functionality, funnel, furniture, gadget, game, gantry, garage, garden,
      gardening, gate, gauge, gearbox, generator, gift, gimbal, glass, glasses, glove, golf,
      gripper, guard, guest, guitar, gun, hair, hammer, hand, handbag, handlebar, handling,
      handrail, hanger, hardware, hat, headphone, headset, heat, heat sink, heater, heatsink,
      helmet, hinge, hobby, hockey, holder, home, homework, hook, hopper, horn, hose, house, hubcap,
      husband, ice, ice cream, idea, impeller, indicator, ink, instrument, insulation, insulator,
      jack, jar, jewellery, jewelry, jig, job, joint, joystick, jug, kettle, keyboard, keycap,
      keychain, keyring, kid, kit, kitchen, knife, knitting, lab, label, laboratory, ladder, lamp,
      lampshade, lantern, lanyard, laptop, laser, latch, lathe, lawn, leather, led, lego, lens,
      lesson, letter, lever, light, linkage, liquid, lock, logo, look, luggage, machine,
      machining, mailbox, mallet, manufacturing, marker, mechanic, mechanism, medal, medallion,
      method, microphone, microscope, microwave, milk, mill, mirror, mixer, module, mold, monitor,
      monument, mortar, motor, motorbike, motorcycle, mould, mount, mouse, mower, mug, mushroom,
      music, napkin, necklace, neighbor, neighbour, notebook, office, organiser, organizer,
      ornament, others, oven, padlock, paper, paperweight, pawn, pedal, pen, pencil, pendant,
      pendulum, people, pepper, person, pet, phone, photo, piano, picture, pipette, pizza, plan,
      plant, planter, player, pliers, plumbing, pool, poster, press, printer, printing, problem,
      process, project, projector, prop, propeller, prosthetic, protection, pump, purpose,
      pushbutton, puzzle, quality, question, rack, radiator, radio, railing, rain, raspberry pi,
      ratchet, razor, reactor, realism, receiver, reflector, refrigerator, regulator, relay,
      remainder, remote, reservoir, retainer, rig, rigidity, road, robot, rocket, room, rotor,
      router, rudder, saddle, safety, sail, salt, saucer, scanner, scene, school, scissors, scooter,
      scraper, screwdriver, sculpture, sd, sd card, sensor, servo, sewing, shaker, shed, ship, shoe,
      shop, shovel, shower, shutter, silencer, simplicity, sink, skateboard, ski, slider,
      smartphone, soap, sofa, software, solar, solenoid, son, souvenir, spanner, spatula, speaker,
      spice, sponge, spoon, sprinkler, stability, stair, staircase, stamp, stapler,
      stator, statue, stencil, stepper, stiffness, stone, stool, stove, straw, strength, stress,
      student, stylus, suitcase, supplier, surfboard, switch, syringe, system, table, tablet, tape,
      target, tea, teacher, telephone, television, template, tensioner, tent, terminal, thermometer,
      thermostat, thimble, time, tire, toilet, toner, tool, toolbox, tooling, toothbrush, toothpick,
      torch, towel, toy, tractor, trailer, train, transformer, trap, tray, tree, trigger, tripod,
      trivet, trolley, trophy, truck, trunnion, turbine, turntable, tv, tyre, umbrella, usability,
      use, user, utensil, valve, van, vase, vehicle, version, vibration, vice, vise, visibility,
      wallet, wardrobe, watch, way, webcam, wedding, whistle, whiteboard, widget, wife, winch, wine,
      wood, woodworking, work, workbench, workshop, wrench, wrist, yoke]

  kin:
    portion: [piece, chunk, lump, length, bit, section, offcut, slice] # "a 25 mm length of rod"
    stock: [plate, sheet, stock, board, slab] # "out of 5 mm plate" gives a thickness
    measuring: [dimension, measurement, unit, units, size, value, number, length, figure, everything]
    intact: [alone, unchanged, untouched, intact, unmodified, as is, as it is, as they are,
      as it was, solid]
    enabling: [allow, allows, allowing, to allow, enable, enables, enabling, to enable, permit,
      permits, permitting, to permit, to let, such as, which let, which lets, that let, that lets,
      letting, lets it, lets you, the kind, to make it easier, to make it easy, its purpose is to,
      its job is to, its function is to, its role is to, whose purpose is to, whose job is to,
      it is there to, which is there to, the purpose of this part is to,
      the purpose of the part is to, the purpose is to, this is where, that is where,
      "that's where"] # these open a remark that has a verb of its own
    polite: [please, kindly]
    look: [appearance, look, feel, impression, effect, aesthetic]
    stepping: [step] # any second feature keeps the promise of one
    locating: [where, in which] # "at (5, 0), where there is a hole"
    perfect: [have, having]
    reason: [because]
    following: [following]
    nearest: [nearest, nearest to, closest, closest to]
    taking: [take, grab]
    series: [nema, raspberry pi, pi, iphone, mark, mk] # a number after one of these is part of a name
    numbered: [bearing, bearings, extrusion, cell, cells, battery, batteries, fan] # as is a long one before these
    raising: [raise, raised, grow, grows] # "Raise a pad" adds one
    outcome: [result, outcome, end result]
    holding: [receive, receives, receiving, carry, carries, carrying, contain, contains]
    member: [head, shank, body, stem, barrel, section, step, segment, tier, level, layer, portion] # the whole is made of these
    built: [wall, rim, base, lip] # after "a", a feature of its own and no part of another
    sizing: [the size of a, the size of an] # likenesses after which no size is assumed
    rest: [rest, others, remainder]
    earlier: [earlier, before, above, previously, already, just now, a moment ago] # "the boss made earlier"
    # A title with one of these is not met by one straight-sided solid.
    figure: [pyramid, cone, frustum, sphere, ball, hemisphere, dome, ellipsoid, torus, spring, helix, gear,
      wedge, tetrahedron]
    # With "on", "over" or the like and a stranger, these say what the part is used with.
    serving: [slide, slides, fit, fits, mount, mounts, mounted, attach, attaches, attached, goes,
      go, sit, sits, hang, hangs, connect, connects, connected, turn, turns, spin, spins, rotate,
      rotates, run, runs, fixed, fastened, glued, welded, keep, keeps, join, joins, link, links,
      separate, separates, space, spaces, cover, covers, rests, lives, raises, lifts, guides,
      locates, take, takes, pass, passes]
