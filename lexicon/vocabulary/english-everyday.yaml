# Words that carry no geometry, or only borrow it. A word that could change a part's shape must not
# be listed as plain: left unknown, it is refused.
words:
  plain:
    general: [simple, basic, plain, single, standard, typical, common, custom, generic, classic, nice,
      neat, good, useful, handy, sturdy, strong, rigid, robust, stiff, heavy, light, lightweight,
      heavy duty, cheap, quick, easy, perfect, uniform, constant, consistent, continuous, real,
      actual, 3d, 2d, three dimensional, two dimensional, "3 dimensional", cad, parametric,
      geometric, mechanical, global, world, nominal, own, respective, individual, printable, printed,
      3d printed, machined, milled, turned, moulded, molded, welded, laser cut, extruded, sketched,
      drawn, created, featured, heavily, lightly, fairly, decorative, structural, replacement, spare,
      prototype, test, sample, sized, style, type, dead, stock, raw, irregular,
      unthreaded, metric]
    outline: [shaped, like] # the word before these gives a shape
    control: [control point]
    showing: [show, unhide]
    denial: [clear]
    top: [plan view]
    front: [elevation]
    # What a feature is for: "mounting hole".
    use: [mounting, fixing, locating, fastening, clamping, retaining, supporting, connecting, cooling,
      lightening, stiffening, reinforcing, sealing, bearing, hanging, holding, workholding,
      work holding, alignment, access, drain, drainage, ventilation, inspection, pilot, relief,
      service, adjustment, lubrication, oil, grease, air, water, gas, fuel, power, signal, usb,
      finger, thumb, baking, support, adapter, adaptor, backing, motor, sensor, drive, output, input]

  # Under a feature word: things that are that shape once the text gives their sizes.
  everyday:
    plate: [strap, panel, board, plank, shelf, shelves, tabletop, table top, platform, deck, lid,
      roof, nameplate, faceplate, baseplate, backplate, card, pcb, sign, plaque, tag, ruler, level,
      tier, layer, storey, floor, ceiling, door, slat, batten, bookmark, domino, paddle, blade]
    body: [body, head, shank, section, step, segment, portion, post, tab, foot, feet, stem, tower,
      upright, stand, pedestal, plinth, handle, grip, riser, stub, stop, nub, spigot, barrel,
      extension, piece, mass, weight, spacer, standoff, stand off, coaster]
    cylinder: [puck, token, candle, log, magnet, piston]
    # Things with no one shape. They can name a whole part, and stand before a feature word.
    "": [adapter, adaptor, aircraft, airplane, alarm, amplifier, anchor, antenna, anvil, appliance,
      arduino, battery, bicycle, bike, bin, bird, boat, book, bookend, bottle, bridge, broom, brush,
      buckle, cabinet, camera, car, caster, chain, chair, charger, chess, circuit, clamp, clock,
      coat, coffee, computer, connector, console, controller, conveyor, counter, coupling, cradle,
      crank, cupboard, curtain, desk, device, display, dock, dog, doorstop, drawer, drone,
      electronics, engine, equipment, fan, fastener, faucet, fitting, fixture, flag, flashlight,
      flower, fridge, furniture, gadget, game, garden, gate, gauge, gearbox, glass, guitar, hammer,
      hand, handlebar, hanger, hardware, headphone, heater, heatsink, hinge, holder, hook, hose,
      house, instrument, jar, jig, keyboard, keychain, keyring, kit, kitchen, knife, label, ladder,
      lamp, laptop, latch, lathe, led, lens, letter, lever, light, linkage, lock, logo, machine,
      mechanism, microphone, mill, mirror, module, mold, mould, monitor, motor, mount, mouse, mug,
      organiser, organizer, ornament, paper, paperweight, pawn, pedal, pen, pencil, pendant, phone,
      picture, plant, planter, printer, project, pump, puzzle, rack, radio, remote, robot, rocket,
      room, router, sensor, servo, shed, ship, sink, skateboard, speaker, stair, staircase, stepper,
      stool, switch, system, table, tablet, tool, toolbox, torch, toy, tractor, trailer, train, tray,
      tripod, trolley, truck, valve, vase, vehicle, vice, vise, watch, widget, workbench, workshop,
      wrench, eye, work, job, way, purpose, use, function, functionality, appearance, look, strength,
      stability, comfort, safety, class, student, customer, friend, home, shop, lesson, exercise,
      example, version, idea, plan, method, process, machining, manufacturing, printing, time]
