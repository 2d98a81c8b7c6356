% Made the two files beside it, in format version 1. They must go on loading as they are, so do not run it again. %
new_theory `basis`;;
let double = new_definition (`double`, "double n = n + n");;
new_type 0 `point`;;
new_constant (`origin`, ":point");;
new_infix (`near`, ":point -> point -> bool");;
let near_refl = new_axiom (`near_refl`, "p near p");;

new_theory `uses`;;
save_thm (`double_2`, (SPEC "2" double) TRANS (ADD_CONV "2 + 2"));;
save_thm (`origin_near`, SPEC "origin" near_refl);;
