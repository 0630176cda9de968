# The words that hold a sentence together. Under each role, a key is a meaning from
# lexicon/meanings.h and its list gives the spellings. Regular plurals and verb forms are derived.
fillers: [please, kindly, just, simply, now, also, too, again, well, ok, okay, here, basically,
  essentially, actually, effectively, really, quite, fairly, rather, directly, immediately,
  carefully, neatly, nicely, cleanly, firmly, securely, seamlessly, smoothly, perfectly, properly,
  correctly, appropriately, accordingly, accurately, suitably, entirely, completely, fully, wholly,
  totally, clearly, specifically, namely, respectively, currently, already, still, additionally,
  furthermore, moreover, in addition, as well, in turn, in fact, of course, in particular,
  sequentially, thereby, thus, hence, therefore, however, likewise, similarly, ideally, preferably,
  typically, usually, "eg", "ie", for example, for instance, in other words, that is to say,
  as follows, as needed, as required, as desired, as necessary, as specified, as described,
  as shown, as before, as above, as usual, as a result, if needed, if necessary, step by step,
  operation by operation, one by one, go ahead and, thanks, thank you, in 3d, in 3d space,
  in the 3d space, in space, in cad, itself, themselves, in place, in this case, this time,
  at this point, to do so, to do this, somewhat, kind of, sort of, note that, notice that,
  remember that, typ, obviously, naturally, certainly, definitely, absolutely, literally, honestly,
  frankly, hopefully, commonly, generally, normally, mainly, primarily, merely, purely,
  simultaneously, eventually, ultimately, consequently, meanwhile, alternatively, importantly,
  notably, optionally, subtly, gently, quickly, easily, snugly, tightly, solidly, squarely, rigidly,
  permanently, manually, automatically, explicitly, conveniently, comfortably, safely, relatively,
  reasonably, moderately, noticeably, visibly, distinctly, truly, indeed, anyway, alright,
  all right, hi, hello, hey, hi there, cheers, voila, yes, yeah, oh, um, done, all done, good luck,
  many thanks, thanks in advance, no problem, if possible, if you can, if you like, if you would,
  if you please, if applicable, if required, where needed, where necessary, as appropriate,
  as expected, as intended, as planned, as mentioned, as stated, as indicated, as noted, as defined,
  as discussed, as always, as it were, as described above, as described below, as mentioned above,
  as mentioned earlier, as shown below, for me, for us, for now, for reference, for simplicity,
  for clarity, for the record, for good measure, for starters, in question, in general, in short,
  in summary, in essence, in effect, in practice, in sequence, in order, in that order,
  in this order, in succession, in the process, in the end, in doing so, in this way, this way,
  that way, by the way, at the same time, at once, at this stage, in one go, in a single operation,
  in one operation, in the same way, in the same manner, in the usual way, to be precise,
  to be exact, to be clear, to summarise, to summarize, once again, once more, all in all,
  that is all, nothing fancy, nothing special, nothing more, nothing else, or so, or thereabouts,
  from scratch, it is important that, it is essential that, keep in mind that, bear in mind that,
  please note that, be aware that, observe that, assume that, suppose that, unless otherwise stated,
  unless otherwise specified, unless otherwise noted, unless stated otherwise,
  unless noted otherwise, do not scale, do not scale drawing, not to scale, ref, in a new sketch,
  on a new sketch, in a separate sketch, in the same sketch, on the same sketch, in the sketch,
  in two dimensions, in three dimensions, in 2d, as a group, as a whole, in your cad software,
  in your cad program, using cad, using cad software, in the workspace, in the coordinate system,
  in three dimensional space, say, mind, you see, you know, i think, i guess, somehow, plainly,
  evidently, presumably, technically, to be safe, nothing complicated, nothing difficult,
  nothing too fancy, nothing too complicated, in this exercise, in this lesson, in this tutorial,
  in this example, in this task, in this problem, in this project, in this design, in this model,
  in this step, for this exercise, for this lesson, for this example, for this task,
  for this project, for this design, for this model, for this part, today, this one is easy,
  here goes, as an exercise, thanks a lot, thanks so much, thank you very much, thank you so much, much appreciated,
  that is all there is to it, "that's all there is to it", not only, as for, for our first exercise,
  for our next exercise, for your first exercise, for homework, for practice, as you can see,
  as you might expect, you guessed it, last but not least, sorry, by the way, for what it is worth, now for,
  regarding, as regards, concerning, moving on to, step one, step two, step three, step four, step five,
  step six, congratulations, well done, good job, notice how, note how, see how, thats it, thats all,
  nothing more than, nothing but, sorry for my english, sorry for my bad english,
  excuse my english]

words:
  hedge:
    approximate: [about, approximately, approx, roughly, around, nearly, almost, circa, "~",
      close to, more or less]
    exact: [exactly, precisely, just, only, specifically]
  auxiliary:
    able: [can, could, may, might, be able to, is able to, are able to]
    due: [will, shall, should, must, would, do, does, going to, gonna, need to, needs to, has to,
      have to, ought to, want to, wants to, wanna, like to, would like to, supposed to, try to,
      trying to, is going to, are going to, be sure to, remember to, proceed to, "it'll",
      needing to, plan to, plans to, intend to, wish to, aim to, got to, gotta, happens to,
      appears to, is expected to, are expected to, is required to, are required to, is supposed to,
      are supposed to, love to, prefer to, feel free to, take care to, be careful to,
      "don't forget to", do not forget to, time to, go on to, attempt to, "they'll", "that'll",
      must to, should to, shall to]
  abbreviation: [dia, diam, approx, rad, thk, ht, lg, eg, ie, deg, qty, dim, typ, ext, int, ctr]
  determiner:
    a: [a, an, a single, one single, some]
    the: [the, said, my, our, your, the aforementioned, the said]
    each: [each, every, each one of the, each of the, each of its, each of these, every one of the]
    all: [all, all of]
    both: [both, both of]
    another: [another, one more, a further, an additional]
    "no": ["no"]
    its: [its, their, its own, their own, whose, his, her]
    this: [this, these, that, those]
    either: [either]
    any: [any]
  pronoun:
    it: [it, this, that, this one, the same one]
    them: [them, they, these, those, both, each, all, each one, each of them, all of them,
      both of them, the two of them]
    one: [one, ones]
    nothing: [nothing, no parts, no objects, no two parts, no two objects, none of the parts,
      none of the objects]
    everything: [everything, anything, anything else, everything else, the lot, the whole lot]
    there: [there, here]
    speaker: [i, we, you, "i'm", "we're", "you're", "i'll", "we'll", "you'll", "i'd", "we'd",
      "i've", "we've", "let's", let us, lets, let me, can you, could you, would you, help me,
      will you, assist me in, assist me with, assist in, help me to, help me with, the aim is to,
      the goal is to, the task is to, the objective is to, the idea is to, the plan is to,
      your task is to, our goal is to, my goal is to, your job is to, the next step is to,
      the last step is to, the final step is to, the first step is to, the second step is to,
      the third step is to, all that remains is to, it is necessary to, what i need is to,
      it remains to, "you've", "you'd", "i'd like to", i would like to, "we'd like to",
      we would like to, "i'd like you to", i would like you to, i want you to, i need you to,
      we want you to, we need you to, "i'd love to", you are to, you are asked to,
      is it possible to, would it be possible to, i was hoping you could,
      i was wondering if you could, i wonder if you could, would you mind, try,
      the last thing to do is, the last thing to do is to, the next thing to do is,
      the next thing to do is to, the first thing to do is, the first thing to do is to,
      all you need to do is, all you have to do is, all we need to do is, what you need to do is]
    what: [what, how]
    each-other: [each other, one another]
  number: {0: zero, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine,
    10: ten, 11: eleven, 12: [twelve, dozen], 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen,
    17: seventeen, 18: eighteen, 19: nineteen, 20: twenty, 30: thirty, 40: forty, 50: fifty,
    60: sixty, 70: seventy, 80: eighty, 90: ninety, 100: hundred, 1000: thousand,
    3.141592653589793: [pi, π]}
  factor: {2: [twice, double], 3: [thrice, triple], 4: quadruple, 1/2: [half, halves, halve], 1/3: third,
    1/4: [quarter, fourth], 1/5: fifth, 1/6: sixth, 1/8: eighth, 1/10: tenth, 1/16: sixteenth}
  ordinal: {1: first, 2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth,
    9: ninth, 10: tenth}
  degree: {2: [very, much, extra, extremely, considerably, significantly, substantially,
    exceptionally, remarkably, particularly, especially, super, ultra],
    0.5: [slightly, a little bit, marginally, a tad, a touch]}
  operator:
    plus: ["+", plus]
    minus: ["-", minus]
    times: ["*", times, multiplied by]
    over: ["/", divided by]
    power: ["^", to the power of]
    plus-or-minus: ["±", plus or minus]
    by: [x, by, "×"]
    percent: ["%", percent, per cent]
    squared: [squared]
    root: [sqrt, square root, the square root]
    sine: [sin, sine, the sine]
    cosine: [cos, cosine, the cosine]
    tangent: [tan]
  comparison:
    less: ["<", less than, fewer than]
    at-most: ["<=", at most, no more than, not more than, no greater than, not greater than,
      less than or equal to, no larger than, no bigger than, not exceed, not exceeding]
    equal: ["=", equal to, equals, the same as, equal to that of]
    unequal: ["!=", not equal to, different from]
    at-least: [">=", at least, no less than, not less than, greater than or equal to,
      no smaller than]
    greater: [">", greater than, more than, exceeds]
  link:
    and: [and, "&", as well as, along with, together with, while, whilst, whereas, but also,
      and also, plus also, besides, in addition to]
    or: [or]
    but: [but, yet, although, though, albeit, except that]
    comma: [","]
    colon: [":"]
    then: [then, next, finally, lastly, afterwards, afterward, after that, after this, subsequently,
      secondly, thirdly, finish with, finish by, finish off with, finish up with, continue by,
      continue with, followed by, to finish, once done, once that is done, last of all,
      as a final step, as a last step, as the final step, as the last step, in the final step,
      in the last step, for the final step, for the last step, as a next step, in the next step,
      for the next step, as a second step, in the second step, in a second step, in the third step,
      as a finishing touch, as a final touch, following this, following that, after which,
      thereafter, later, from there, from here, to conclude, to finish off, to finish up,
      to wrap up, conclude by, conclude with, finish off by, finish up by, proceed by,
      follow this with, follow with, with that done, when done, when that is done,
      once this is done, once complete, once completed, once finished, having done that, next up,
      fourthly, and last, when finished, when complete, when ready, when you are done]
    first: [first, firstly, first of all, initially, to start, to begin, to start with,
      to begin with, start by, begin by, start with, begin with, start from, begin from,
      start off with, start off by, start out with, starting with, beginning with, as a first step,
      in the first step, for the first step, to start off, to get started, start out by,
      commence by, commence with, kick off with, starting from scratch with, it starts as,
      it starts with, it begins as, it begins with, it starts out as, it starts life as,
      the process starts with, the process begins with, the design starts with,
      the design begins with, the model starts with, the model begins with, the part starts as,
      the part begins as]
    which: [which, where, wherein, in which, who]
    whose: [whose]
    that: [that]
    so: [so, so that, such that, in such a way that, until, meaning, meaning that, which means,
      in order that, in a way that, in such a manner that, in a manner that, which ensures that,
      which ensures]
    not: [not, never, "don't", "doesn't", "isn't", "aren't", "won't", "shouldn't", "mustn't",
      "can't", cannot]
    called: [called, named, labelled, labeled, titled, known as, with the name, with name,
      designated, denoted, referred to as, entitled, under the name]
    if: [if]
    otherwise: [otherwise, else]
    because: [because, since, given that, seeing as]
  plain:
    plural: [vertices, radii, axes, teeth, feet, halves, leaves, shelves, tori, helices, ones]

units:
  mm: {length: 1, spellings: [millimetre, millimeter, millimetres, millimeters]}
  cm: {length: 10, spellings: [centimetre, centimeter]}
  m: {length: 1000, spellings: [metre, meter]}
  micron: {length: 0.001, spellings: [μm, um, micrometre, micrometer]}
  inch: {length: 25.4, spellings: [in, "\""]}
  thou: {length: 0.0254}
  foot: {length: 304.8, spellings: [ft, feet, "'"]}
  yard: {length: 914.4, spellings: [yd]}
  unit: {length: 0}
  degree: {angle: 1, spellings: [deg, "°"]}
  radian: {angle: 57.29577951308232, spellings: [rad]}
  mm2: {area: 1, spellings: [square mm, square millimetre, square millimeter, sq mm]}
  cm2: {area: 100, spellings: [square cm, square centimetre, square centimeter, sq cm]}
  m2: {area: 1000000, spellings: [square metre, square meter]}
  in2: {area: 645.16, spellings: [square inch]}
  mm3: {volume: 1, spellings: [cubic mm, cubic millimetre, cubic millimeter]}
  cm3: {volume: 1000, spellings: [cc, ml, cubic cm, cubic centimetre, cubic centimeter, millilitre]}
  litre: {volume: 1000000, spellings: [liter]}
  m3: {volume: 1000000000, spellings: [cubic metre, cubic meter]}
  in3: {volume: 16387.064, spellings: [cubic inch]}
  g: {mass: 1, spellings: [gram, gramme]}
  mg: {mass: 0.001, spellings: [milligram]}
  kg: {mass: 1000, spellings: [kilogram, kilo]}
  lb: {mass: 453.59237, spellings: [pound, lbs]}
  oz: {mass: 28.349523125, spellings: [ounce]}
  g/mm3: {density: 1, spellings: [gram per cubic millimetre, gram per cubic millimeter, g per mm3]}
  g/cm3: {density: 0.001, spellings: [g/cc, g/ml, kg/l, kg/dm3, gram per cubic centimetre,
    gram per cubic centimeter, g per cm3, gram per cc]}
  kg/m3: {density: 0.000001, spellings: [kilogram per cubic metre, kilogram per cubic meter]}
  kg/mm3: {density: 1000}
  lb/in3: {density: 453.59237/16387.064}
  g/mm2: {shell-density: 1, spellings: [gram per square millimetre, gram per square millimeter]}
  g/cm2: {shell-density: 0.01, spellings: [gram per square centimetre, gram per square centimeter]}
  g/m2: {shell-density: 0.000001, spellings: [gsm]}
  kg/m2: {shell-density: 0.001, spellings: [kilogram per square metre, kilogram per square meter]}
  g/mm: {linear-density: 1, spellings: [gram per millimetre, gram per millimeter]}
  g/cm: {linear-density: 0.1, spellings: [gram per centimetre, gram per centimeter]}
  g/m: {linear-density: 0.001, spellings: [gram per metre, gram per meter]}
  kg/m: {linear-density: 1, spellings: [kilogram per metre, kilogram per meter]}

colours: {red: "#c83232", green: "#3c9646", blue: "#3264c8", yellow: "#e6c832", orange: "#e6822d",
  purple: "#7d46aa", violet: "#8c5ac8", pink: "#eb96b4", brown: "#825a37", black: "#282828",
  white: "#f0f0f0", grey: "#8c8c8c", gray: "#8c8c8c", cyan: "#3cbed2", magenta: "#c83ca0",
  teal: "#288282", navy: "#23326e", beige: "#dcc8a5", golden: "#d2aa3c", light blue: "#96bee6",
  dark blue: "#1e3c82", light green: "#96d296", dark green: "#1e5a2d", light grey: "#c8c8c8",
  light gray: "#c8c8c8", dark grey: "#505050", dark gray: "#505050", dark red: "#821e1e"}
