# Verbs, under the action that each one performs.
verbs:
  be: [be, is, are, am, was, were, being, been, "'s", "they're", measure, remain, stay, become,
    come to, come out at, end up, is to be, are to be, appear, "'re", works out to, work out at,
    amounts to, amounting to, exist]
  have: [have, has, had, having, feature, carry, bear, get, sport, incorporate, possess, exhibit,
    boast, receive, be fitted with, fitted with, be equipped with, equipped with, provided with,
    furnished with, finished with, come with, characterised by, characterized by, topped by,
    topped with, crowned by, crowned with, capped by, capped with]
  create: [create, define, make, model, build, generate, construct, design, produce, take, need,
    want, like, require, fabricate, machine, print, shape, specify, develop, prepare, cast,
    establish, give me, make me, do, consider, imagine, picture, visualise, visualize, envision,
    craft, devise, fashion, manufacture, mould, mold, forge, set up, put together, whip up,
    knock up, mock up, draw up, square up, chuck up, grab, introduce, initiate, look for,
    appreciate, call for, 3d print, lay down, get me, build me, build up, come up with, recreate,
    realise, realize, "i'd like", i would like, "we'd like", we would like, would like, "i'd love",
    "i'm after", i am after, "we're after", what i need is, what i want is, what we need is,
    what it needs is, what is needed is, could i have, can i have, may i have, can i get,
    could i get, how about, what about, all it needs is, all it needs now is, all i need is,
    all i want is, it is needed, there is needed, it is required]
  sketch: [sketch, outline, trace, sketch out, draw out, mark out, inscribe]
  attach: [add, addto, append, attach, insert, stack, fasten, fix, weld, glue, mount, affix, bond,
    erect, surmount, stick, tack on, add on, adhere, secure, solder, braze, install, plant, plonk,
    slap, pop, bother with, bring up, "don't forget", do not forget, throw in]
  place: [place, put, position, locate, situate, sit, stand, lie, lying, rest, lay, hang, reside,
    seat, find, set down, perch]
  give: [give, apply, assign, provide, perform, carry out, conduct, impart]
  keep: [keep, retain, maintain, preserve]
  cut: [subtract, deduct, cut, cut out, cut away, cut off, mill, mill out, mill away, carve,
    carve out, engrave, etch, saw, scoop, scoop out, gouge, route, rout, machine out, machine away,
    extrude cut, cut extrude, dig, excavate, hog out, hog, knock off, knock out, saw off, saw out,
    part off, chisel, chisel out, grind, grind away, machine off, mill off, stamp out, dig out,
    core out, open up, clip, clip off, snip]
  remove: [remove, take away, take out, take off, exclude]
  delete: [delete, discard, eliminate, erase, get rid of, omit, scrap, cancel, throw away,
    throw out, ditch, lose, leave out, skip]
  rename: [rename, relabel]
  name: [name, call, label]
  replace: [replace, swap, substitute]
  copy: [copy, duplicate, clone, replicate]
  instance: [instance, instantiate]
  mirror: [mirror, reflect]
  repeat: [repeat, pattern, array]
  move: [move, translate, shift, slide, displace, raise, lift, lower, drop, reposition, relocate,
    nudge, push]
  rotate: [rotate, turn, tilt, spin, angle, incline, swing, pivot, reorient, reorientate]
  flip: [flip, invert, flip over, turn over]
  scale: [scale, scale up, rescale]
  enlarge: [enlarge, increase, grow, expand, widen, lengthen, deepen, heighten, double, triple]
  reduce: [reduce, decrease, shrink, scale down, halve]
  stretch: [stretch, elongate]
  shorten: [shorten]
  truncate: [truncate, trim, trim off, crop, chop, chop off, slice off, face off, lop off, shave,
    shave off]
  split: [split, slice, divide, bisect]
  join: [join, merge, fuse, unite, union, combine, mix, link, connect]
  intersect: [intersect]
  assemble: [assemble, group]
  hollow: [hollow, hollow out, shell, shell out]
  offset: [offset, inset]
  draft: [draft, taper]
  extrude: [extrude, pull, pull up]
  revolve: [revolve]
  sweep: [sweep]
  loft: [loft, blend]
  thicken: [thicken]
  change: [change, alter, modify, edit, adjust, update, set, resize, reshape, correct]
  use: [use, work in, switch to, select, choose, pick, return to, go back to, work on]
  let: [let]
  check: [check, verify, assert, confirm, test]
  ensure: [ensure, make sure, making sure, make certain, be sure, take care that, see to it that,
    guarantee, be certain]
  form: [form, yield, result in, achieve, obtain, complete, make up, end up with, bring about,
    constitute, turn into, give rise to, finalise, finalize, arrive at, attain, bring, serve as,
    act as, function as]
  leave: [leave]
  consist: [consist of, comprise, contain, be made of, made up of, composed of, consist from,
    consist in, composed from, comprised of, formed of, encompass]
  centre: [centre, center]
  space: [space, space out, arrange, distribute, spread, separate, lay out, laid out]
  align: [align, line up, coincide]
  orient: [orient, orientate, point, face, aim, direct]
  touch: [touch, meet, abut, adjoin, contact]
  pass: [pass, go, run, extend, penetrate, span, reach, continue, travel, follow, come, traverse,
    proceed]
  protrude: [protrude, project, stick out, stick up, jut, jut out, rise, emerge, stand proud,
    stick down, stand out, poke out, rise up, sprout, stand up]
  sink: [sink, embed, recess, bury]
  begin: [start, begin, originate]
  finish: [finish, terminate, close, end in]
  calculate: [calculate, compute, derive, determine, work out]
  match: [match, equal, correspond to, share]
  fit: [fit]
  interfere: [interfere, overlap, collide, clash, clear]
  paint: [paint, colour, color]
  weigh: [weigh]
  open: [open]
  include: [include, import]
  recall: [recall, fetch, load, execute, restore, read]
  save: [save, store, file, archive]
  export: [export, write]
  undo: [undo, cancel]
  redo: [redo]
  end: [end]
  draw: [draw, display, plot, show, unhide]
  shade: [shade, render]
  hardcopy: [hardcopy, hard copy]
  view: [view]
  hide: [hide]
  zoom: [zoom]
  pan: [pan]
  frame: [frame]
  list: [list]
  query: [query, inquire, enquire, ask, report, tell me, look up, describe]
  compare: [compare]
  help: [help]
  pause: [pause, wait]
  quit: [quit, exit, bye, stop]
  abort: [abort]
  look: [look, look down, see]

words:
  asking: [find, measure, give, print, get] # with a size after them, these ask for it
  participle:
    create: [made, built, taken]
    draw: [drawn, shown]
    cut: [cut, cut out, cut away, cut off, dug]
    place: [put, sat, stood, laid, hung, set, found]
    give: [given]
    have: [got, gotten]
    delete: [thrown away, thrown out]
    keep: [kept]
    sweep: [swept]
    sink: [sunk, sunken]
    split: [split]
    offset: [offset, inset]
    space: [spread]
    look: [seen]
    hide: [hidden]

  # Verbs that make the feature word above them.
  feature-verb:
    hole: [drill, drill out, bore, bore out, punch, punch out, pierce, ream, perforate, poke,
      cross drill, drill and ream, pilot drill]
    tapped hole: [tap]
    slot: [slot]
    groove: [groove]
    notch: [notch]
    pocket: [pocket]
    counterbore: [counterbore, counter bore]
    countersink: [countersink, counter sink]
    fillet: [fillet, round, round off, round over, radius, soften, smooth off]
    chamfer: [chamfer, bevel]
    thread: [thread]
    knurl: [knurl]

  # Nouns that stand for the verb above them: "apply a rotation of 90 degrees".
  deed:
    extrude: [extrusion, extrude, extrusion operation, extrude operation]
    cut: [extruded cut, extrude cut, cut extrusion, negative extrusion, subtraction, boolean subtraction,
      boolean difference]
    join: [union, boolean union]
    rotate: [rotation]
    move: [translation, shift, displacement]
    scale: [scaling]
    revolve: [revolution]

  # Each of these opens a remark, which runs to the next number, place, negation or clause.
  remark:
    purpose: [for, used for, used to, used as, used in, used on, used with, used when, designed for,
      designed to, intended for, intended to, intended as, meant for, meant to, suitable for,
      useful for, serves to, serve to, to hold, to support, to carry, to mount, to allow, to let,
      to accept, to accommodate, to receive, to take, to suit, to clear, to fit, to house,
      to secure, to protect, to prevent, to stop, to avoid, to save, to improve, to strengthen,
      to stiffen, to reinforce, to lighten, to help, to ease, to enable, to facilitate, to provide,
      to clamp, to grip, to guide, to hang, to drain, to seal, to locate, to soften,
      to reduce weight, to reduce stress, to make it easier, to make it stronger, to be used,
      to be printed, to be machined, to be 3d printed, hold, allow, accept, accommodate, enhance,
      improve, prevent, protect, facilitate, enable, strengthen, stiffen, reinforce, in use for,
      good for, ideal for, perfect for, made for, suited to, suited for, meant as, designed as,
      used by, needed for, required for, to save weight, to save material, to reduce material,
      to reduce friction, to add strength, to add stiffness, to increase strength,
      to increase stiffness, to aid, to assist, to permit, to store, to cover, to attach to,
      to tidy, to lock, to retain, to catch, to trap, to cradle, to display, to organise,
      to organize, to simulate, to represent, to mimic, to resemble, to indicate, to signify,
      to emphasise, to emphasize, to enhance, to look like, to make room for, to make space for,
      to leave room for, to stabilise, to stabilize, to anchor, to absorb, to brace,
      to make it look, to be mounted, to be held, to be laser cut, to be cast, permit, aid,
      provide support, provide stability, provide strength, provide clearance, provide room,
      provide space, make it suitable, make it ideal, make it easy, make it easier, add strength,
      add stability, which let, which lets, that let, that lets, letting, let it, lets it, let you,
      lets you, its purpose is to, its job is to, its function is to, its role is to,
      whose purpose is to, whose job is to, it is there to, which is there to,
      the purpose of this part is to, the purpose of the part is to, the purpose is to,
      this is where, that is where, "that's where"]
    likeness: [like a, like an, like the, look like, resemble, shaped like, similar to, akin to,
      sort of like, kind of like, a bit like, much like, just like, something like, reminiscent of,
      represent, mimic, imitate, in the style of, give the appearance of, think of, such as,
      similar in appearance to, similar in shape to, similar in form to, comparable to,
      analogous to, not unlike, bring to mind, call to mind, evoke, remind one of, remind you of,
      remind me of, suggestive of, inspired by, modelled on, modeled on, modelled after,
      modeled after, of the kind, of the sort, of the type, the kind of, the sort of, the kind that,
      the sort that, in the manner of, look of, the look of, the appearance of, the general look of,
      with the appearance of, with the look of, appear like, appear as, look something like,
      look a bit like, look similar to, roughly the shape of, rather like, somewhat like, more like,
      as in a, as on a, as found in, as found on, as used in, as used on, as seen on,
      commonly known as, also known as, often called, commonly called, sometimes called,
      otherwise known as, simulate, depict, symbolise, symbolize, emulate, give the look of,
      give the impression of, give it the appearance of, the size of a, the size of an, like in,
      like on, like you would find, like those, like the one, like the ones, the kind, the sort,
      the type, give it a look, as you would find]
    narration: [explain, walk you through, give you, help you, show you, tell you, guide you,
      follow these, follow the steps, describe it, describe how, here is how, how to, worry about,
      sanity check, take you through, talk you through, go through it step by step,
      go through the steps, keep it simple, see below, below are, here are the steps,
      here are the details, here are the instructions, the steps are as follows,
      follow the instructions, let me know, "you've got your", you have your, there you go,
      there you have it, call it a day, "you're done", you are done, we are done, "we're done",
      now that you know, now that you have learned, now that you have seen, now that we know,
      today we will learn, we will learn, you will learn, you will see, we will see,
      we will practise, we will practice, deburr, remove all burrs, remove burrs,
      you have made your first]
