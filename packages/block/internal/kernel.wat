;; Bulk work on packed rows, one byte a bell. `simd.ts` lays out the memory and
;; leaves 16 spare bytes after each region, because loads and stores are always 16 bytes wide.
;; After editing, run `deno task kernel`.
(module
  (memory (export "memory") 68 68)

  ;; Replaces each bell from $at up to $end by the bell in that place of the row at $row.
  (func (export "translate") (param $row i32) (param $at i32) (param $end i32)
    (local $bells v128)
    (local.set $bells (v128.load (local.get $row)))
    (loop $next
      (v128.store (local.get $at) (i8x16.swizzle (local.get $bells) (v128.load (local.get $at))))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; The same for rows of up to 48 bells. A swizzle gives 0 for a place outside its 16.
  (func (export "translateWide") (param $row i32) (param $at i32) (param $end i32)
    (local $from v128) (local $sixteen v128)
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (loop $next
      (v128.store (local.get $at)
        (v128.or
          (i8x16.swizzle (v128.load (local.get $row)) (local.tee $from (v128.load (local.get $at))))
          (v128.or
            (i8x16.swizzle
              (v128.load offset=16 (local.get $row))
              (local.tee $from (i8x16.sub (local.get $from) (local.get $sixteen))))
            (i8x16.swizzle
              (v128.load offset=32 (local.get $row))
              (i8x16.sub (local.get $from) (local.get $sixteen))))))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; A hash of the row at $at, which has 8 bells or more. It is never 0.
  (func $fingerprint (param $at i32) (param $stage i32) (result i64)
    (local $last i32) (local $hash i64)
    (local.set $last (i32.sub (i32.add (local.get $at) (local.get $stage)) (i32.const 8)))
    (loop $next
      (local.set $hash
        (i64.rotl
          (i64.mul
            (i64.xor (local.get $hash) (i64.load (local.get $at)))
            (i64.const 0x9e3779b97f4a7c15))
          (i64.const 29)))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $last))))
    (i64.or
      (i64.add (local.get $hash) (i64.shl (i64.load (local.get $last)) (i64.const 1)))
      (i64.const 1)))

  ;; Applies the changes from $at up to $end, each 16 nibbles, to the row at $row in turn. Writes
  ;; each new row from $out, and leaves the last at $row.
  (func (export "expand")
    (param $row i32) (param $at i32) (param $end i32) (param $out i32) (param $stage i32)
    (local $bells v128) (local $nibbles v128)
    (local.set $bells (v128.load (local.get $row)))
    (loop $next
      (local.set $nibbles (v128.load64_zero (local.get $at)))
      (local.set $bells
        (i8x16.swizzle
          (local.get $bells)
          (v128.and
            (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23
              (local.get $nibbles)
              (i16x8.shr_u (local.get $nibbles) (i32.const 4)))
            (v128.const i8x16 15 15 15 15 15 15 15 15 15 15 15 15 15 15 15 15))))
      (v128.store (local.get $out) (local.get $bells))
      (local.set $out (i32.add (local.get $out) (local.get $stage)))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (v128.store (local.get $row) (local.get $bells)))

  ;; Whether the rows from $at up to $end all differ. The table at $table has 2^$bits slots of
  ;; 64 bits, more than there are rows. A row's key is its nibbles, which is never the 0 of an
  ;; empty slot on two bells or more. Above 16 bells the key is a fingerprint, so that a 1 is
  ;; still certain but a 0 is not.
  (func (export "distinct")
    (param $at i32) (param $end i32) (param $stage i32) (param $table i32) (param $bits i32)
    (result i32)
    (local $inRow v128) (local $bells v128) (local $key i64) (local $found i64) (local $shift i64)
    (local $slot i32) (local $wrap i32)
    (local.set $inRow
      (i8x16.lt_u
        (v128.const i8x16 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
        (i8x16.splat (local.get $stage))))
    (local.set $shift (i64.extend_i32_u (i32.sub (i32.const 64) (local.get $bits))))
    (local.set $wrap (i32.sub (i32.shl (i32.const 8) (local.get $bits)) (i32.const 1)))
    (memory.fill (local.get $table) (i32.const 0) (i32.add (local.get $wrap) (i32.const 1)))
    (loop $next
      (local.set $bells (v128.and (v128.load (local.get $at)) (local.get $inRow)))
      (local.set $key
        (i64.or
          (i64x2.extract_lane 0 (local.get $bells))
          (i64.shl (i64x2.extract_lane 1 (local.get $bells)) (i64.const 4))))
      (if (i32.gt_u (local.get $stage) (i32.const 16))
        (then (local.set $key (call $fingerprint (local.get $at) (local.get $stage)))))
      (local.set $slot
        (i32.shl
          (i32.wrap_i64
            (i64.shr_u
              (i64.mul
                (i64.xor (local.get $key) (i64.shr_u (local.get $key) (i64.const 29)))
                (i64.const 0x9e3779b97f4a7c15))
              (local.get $shift)))
          (i32.const 3)))
      (block $free
        (loop $probe
          (br_if $free
            (i64.eqz (local.tee $found (i64.load (i32.add (local.get $table) (local.get $slot))))))
          (if (i64.eq (local.get $found) (local.get $key)) (then (return (i32.const 0))))
          (local.set $slot (i32.and (i32.add (local.get $slot) (i32.const 8)) (local.get $wrap)))
          (br $probe)))
      (i64.store (i32.add (local.get $table) (local.get $slot)) (local.get $key))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $stage))) (local.get $end))))
    (i32.const 1)))
