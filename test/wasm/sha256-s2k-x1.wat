(module
  (type (;0;) (func (param i32 i32)))
  (type (;1;) (func (param i32 i32)))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "expand") (type 0) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
    (v128.store align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load align=1
          (local.get 0))
        (v128.const i32x4 0x00010203 0x04050607 0x08090a0b 0x0c0d0e0f)))
    (v128.store offset=16 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=16 align=1
          (local.get 0))
        (v128.const i32x4 0x00010203 0x04050607 0x08090a0b 0x0c0d0e0f)))
    (v128.store offset=32 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=32 align=1
          (local.get 0))
        (v128.const i32x4 0x00010203 0x04050607 0x08090a0b 0x0c0d0e0f)))
    (v128.store offset=48 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=48 align=1
          (local.get 0))
        (v128.const i32x4 0x00010203 0x04050607 0x08090a0b 0x0c0d0e0f)))
    (local.set 2
      (i32.load align=1
        (local.get 0)))
    (i32.store align=1
      (local.get 1)
      (i32.add
        (local.get 2)
        (i32.const 1116352408)))
    (local.set 3
      (i32.load offset=4 align=1
        (local.get 0)))
    (i32.store offset=4 align=1
      (local.get 1)
      (i32.add
        (local.get 3)
        (i32.const 1899447441)))
    (local.set 4
      (i32.load offset=8 align=1
        (local.get 0)))
    (i32.store offset=8 align=1
      (local.get 1)
      (i32.add
        (local.get 4)
        (i32.const -1245643825)))
    (local.set 5
      (i32.load offset=12 align=1
        (local.get 0)))
    (i32.store offset=12 align=1
      (local.get 1)
      (i32.add
        (local.get 5)
        (i32.const -373957723)))
    (local.set 6
      (i32.load offset=16 align=1
        (local.get 0)))
    (i32.store offset=16 align=1
      (local.get 1)
      (i32.add
        (local.get 6)
        (i32.const 961987163)))
    (local.set 7
      (i32.load offset=20 align=1
        (local.get 0)))
    (i32.store offset=20 align=1
      (local.get 1)
      (i32.add
        (local.get 7)
        (i32.const 1508970993)))
    (local.set 8
      (i32.load offset=24 align=1
        (local.get 0)))
    (i32.store offset=24 align=1
      (local.get 1)
      (i32.add
        (local.get 8)
        (i32.const -1841331548)))
    (local.set 9
      (i32.load offset=28 align=1
        (local.get 0)))
    (i32.store offset=28 align=1
      (local.get 1)
      (i32.add
        (local.get 9)
        (i32.const -1424204075)))
    (local.set 10
      (i32.load offset=32 align=1
        (local.get 0)))
    (i32.store offset=32 align=1
      (local.get 1)
      (i32.add
        (local.get 10)
        (i32.const -670586216)))
    (local.set 11
      (i32.load offset=36 align=1
        (local.get 0)))
    (i32.store offset=36 align=1
      (local.get 1)
      (i32.add
        (local.get 11)
        (i32.const 310598401)))
    (local.set 12
      (i32.load offset=40 align=1
        (local.get 0)))
    (i32.store offset=40 align=1
      (local.get 1)
      (i32.add
        (local.get 12)
        (i32.const 607225278)))
    (local.set 13
      (i32.load offset=44 align=1
        (local.get 0)))
    (i32.store offset=44 align=1
      (local.get 1)
      (i32.add
        (local.get 13)
        (i32.const 1426881987)))
    (local.set 14
      (i32.load offset=48 align=1
        (local.get 0)))
    (i32.store offset=48 align=1
      (local.get 1)
      (i32.add
        (local.get 14)
        (i32.const 1925078388)))
    (local.set 15
      (i32.load offset=52 align=1
        (local.get 0)))
    (i32.store offset=52 align=1
      (local.get 1)
      (i32.add
        (local.get 15)
        (i32.const -2132889090)))
    (local.set 16
      (i32.load offset=56 align=1
        (local.get 0)))
    (i32.store offset=56 align=1
      (local.get 1)
      (i32.add
        (local.get 16)
        (i32.const -1680079193)))
    (local.set 17
      (i32.load offset=60 align=1
        (local.get 0)))
    (i32.store offset=60 align=1
      (local.get 1)
      (i32.add
        (local.get 17)
        (i32.const -1046744716)))
    (local.set 18
      (i32.add
        (i32.add
          (i32.add
            (i32.load align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=4 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store align=1
      (local.get 0)
      (local.get 18))
    (i32.store offset=64 align=1
      (local.get 1)
      (i32.add
        (local.get 18)
        (i32.const -459576895)))
    (local.set 19
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=8 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 19))
    (i32.store offset=68 align=1
      (local.get 1)
      (i32.add
        (local.get 19)
        (i32.const -272742522)))
    (local.set 20
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=12 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 20))
    (i32.store offset=72 align=1
      (local.get 1)
      (i32.add
        (local.get 20)
        (i32.const 264347078)))
    (local.set 21
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=16 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 21))
    (i32.store offset=76 align=1
      (local.get 1)
      (i32.add
        (local.get 21)
        (i32.const 604807628)))
    (local.set 22
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=20 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 22))
    (i32.store offset=80 align=1
      (local.get 1)
      (i32.add
        (local.get 22)
        (i32.const 770255983)))
    (local.set 23
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=24 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 23))
    (i32.store offset=84 align=1
      (local.get 1)
      (i32.add
        (local.get 23)
        (i32.const 1249150122)))
    (local.set 24
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=28 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 24))
    (i32.store offset=88 align=1
      (local.get 1)
      (i32.add
        (local.get 24)
        (i32.const 1555081692)))
    (local.set 25
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=32 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 25))
    (i32.store offset=92 align=1
      (local.get 1)
      (i32.add
        (local.get 25)
        (i32.const 1996064986)))
    (local.set 26
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=36 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 26))
    (i32.store offset=96 align=1
      (local.get 1)
      (i32.add
        (local.get 26)
        (i32.const -1740746414)))
    (local.set 27
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=40 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 27))
    (i32.store offset=100 align=1
      (local.get 1)
      (i32.add
        (local.get 27)
        (i32.const -1473132947)))
    (local.set 28
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=44 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 28))
    (i32.store offset=104 align=1
      (local.get 1)
      (i32.add
        (local.get 28)
        (i32.const -1341970488)))
    (local.set 29
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=48 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 29))
    (i32.store offset=108 align=1
      (local.get 1)
      (i32.add
        (local.get 29)
        (i32.const -1084653625)))
    (local.set 30
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=52 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 30))
    (i32.store offset=112 align=1
      (local.get 1)
      (i32.add
        (local.get 30)
        (i32.const -958395405)))
    (local.set 31
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=56 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 31))
    (i32.store offset=116 align=1
      (local.get 1)
      (i32.add
        (local.get 31)
        (i32.const -710438585)))
    (local.set 32
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=60 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 32))
    (i32.store offset=120 align=1
      (local.get 1)
      (i32.add
        (local.get 32)
        (i32.const 113926993)))
    (local.set 33
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 33))
    (i32.store offset=124 align=1
      (local.get 1)
      (i32.add
        (local.get 33)
        (i32.const 338241895)))
    (local.set 34
      (i32.add
        (i32.add
          (i32.add
            (i32.load align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=4 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store align=1
      (local.get 0)
      (local.get 34))
    (i32.store offset=128 align=1
      (local.get 1)
      (i32.add
        (local.get 34)
        (i32.const 666307205)))
    (local.set 35
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=8 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 35))
    (i32.store offset=132 align=1
      (local.get 1)
      (i32.add
        (local.get 35)
        (i32.const 773529912)))
    (local.set 36
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=12 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 36))
    (i32.store offset=136 align=1
      (local.get 1)
      (i32.add
        (local.get 36)
        (i32.const 1294757372)))
    (local.set 37
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=16 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 37))
    (i32.store offset=140 align=1
      (local.get 1)
      (i32.add
        (local.get 37)
        (i32.const 1396182291)))
    (local.set 38
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=20 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 38))
    (i32.store offset=144 align=1
      (local.get 1)
      (i32.add
        (local.get 38)
        (i32.const 1695183700)))
    (local.set 39
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=24 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 39))
    (i32.store offset=148 align=1
      (local.get 1)
      (i32.add
        (local.get 39)
        (i32.const 1986661051)))
    (local.set 40
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=28 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 40))
    (i32.store offset=152 align=1
      (local.get 1)
      (i32.add
        (local.get 40)
        (i32.const -2117940946)))
    (local.set 41
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=32 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 41))
    (i32.store offset=156 align=1
      (local.get 1)
      (i32.add
        (local.get 41)
        (i32.const -1838011259)))
    (local.set 42
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=36 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 42))
    (i32.store offset=160 align=1
      (local.get 1)
      (i32.add
        (local.get 42)
        (i32.const -1564481375)))
    (local.set 43
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=40 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 43))
    (i32.store offset=164 align=1
      (local.get 1)
      (i32.add
        (local.get 43)
        (i32.const -1474664885)))
    (local.set 44
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=44 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 44))
    (i32.store offset=168 align=1
      (local.get 1)
      (i32.add
        (local.get 44)
        (i32.const -1035236496)))
    (local.set 45
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=48 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 45))
    (i32.store offset=172 align=1
      (local.get 1)
      (i32.add
        (local.get 45)
        (i32.const -949202525)))
    (local.set 46
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=52 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 46))
    (i32.store offset=176 align=1
      (local.get 1)
      (i32.add
        (local.get 46)
        (i32.const -778901479)))
    (local.set 47
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=56 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 47))
    (i32.store offset=180 align=1
      (local.get 1)
      (i32.add
        (local.get 47)
        (i32.const -694614492)))
    (local.set 48
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=60 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 48))
    (i32.store offset=184 align=1
      (local.get 1)
      (i32.add
        (local.get 48)
        (i32.const -200395387)))
    (local.set 49
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 49))
    (i32.store offset=188 align=1
      (local.get 1)
      (i32.add
        (local.get 49)
        (i32.const 275423344)))
    (local.set 50
      (i32.add
        (i32.add
          (i32.add
            (i32.load align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=4 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=4 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store align=1
      (local.get 0)
      (local.get 50))
    (i32.store offset=192 align=1
      (local.get 1)
      (i32.add
        (local.get 50)
        (i32.const 430227734)))
    (local.set 51
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=8 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=8 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 51))
    (i32.store offset=196 align=1
      (local.get 1)
      (i32.add
        (local.get 51)
        (i32.const 506948616)))
    (local.set 52
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=12 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=12 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 52))
    (i32.store offset=200 align=1
      (local.get 1)
      (i32.add
        (local.get 52)
        (i32.const 659060556)))
    (local.set 53
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=16 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=16 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=4 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 53))
    (i32.store offset=204 align=1
      (local.get 1)
      (i32.add
        (local.get 53)
        (i32.const 883997877)))
    (local.set 54
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=20 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=20 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=8 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 54))
    (i32.store offset=208 align=1
      (local.get 1)
      (i32.add
        (local.get 54)
        (i32.const 958139571)))
    (local.set 55
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=24 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=24 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=12 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 55))
    (i32.store offset=212 align=1
      (local.get 1)
      (i32.add
        (local.get 55)
        (i32.const 1322822218)))
    (local.set 56
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=28 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=28 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=16 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 56))
    (i32.store offset=216 align=1
      (local.get 1)
      (i32.add
        (local.get 56)
        (i32.const 1537002063)))
    (local.set 57
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=32 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=32 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=20 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 57))
    (i32.store offset=220 align=1
      (local.get 1)
      (i32.add
        (local.get 57)
        (i32.const 1747873779)))
    (local.set 58
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=36 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=36 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=24 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 58))
    (i32.store offset=224 align=1
      (local.get 1)
      (i32.add
        (local.get 58)
        (i32.const 1955562222)))
    (local.set 59
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=40 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=40 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=28 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 59))
    (i32.store offset=228 align=1
      (local.get 1)
      (i32.add
        (local.get 59)
        (i32.const 2024104815)))
    (local.set 60
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=44 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=44 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=32 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 60))
    (i32.store offset=232 align=1
      (local.get 1)
      (i32.add
        (local.get 60)
        (i32.const -2067236844)))
    (local.set 61
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=48 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=48 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=36 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 61))
    (i32.store offset=236 align=1
      (local.get 1)
      (i32.add
        (local.get 61)
        (i32.const -1933114872)))
    (local.set 62
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=52 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=52 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=40 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 62))
    (i32.store offset=240 align=1
      (local.get 1)
      (i32.add
        (local.get 62)
        (i32.const -1866530822)))
    (local.set 63
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=56 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=56 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=44 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 63))
    (i32.store offset=244 align=1
      (local.get 1)
      (i32.add
        (local.get 63)
        (i32.const -1538233109)))
    (local.set 64
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=56 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load offset=60 align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load offset=60 align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=48 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 64))
    (i32.store offset=248 align=1
      (local.get 1)
      (i32.add
        (local.get 64)
        (i32.const -1090935817)))
    (local.set 65
      (i32.add
        (i32.add
          (i32.add
            (i32.load offset=60 align=1
              (local.get 0))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 7))
                (i32.rotr
                  (i32.load align=1
                    (local.get 0))
                  (i32.const 18)))
              (i32.shr_u
                (i32.load align=1
                  (local.get 0))
                (i32.const 3))))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.xor
          (i32.xor
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 17))
            (i32.rotr
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.const 19)))
          (i32.shr_u
            (i32.load offset=52 align=1
              (local.get 0))
            (i32.const 10)))))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 65))
    (i32.store offset=252 align=1
      (local.get 1)
      (i32.add
        (local.get 65)
        (i32.const -965641998))))
  (func (;1;) (export "replay") (type 1) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
    (local.set 2
      (i32.load align=1
        (i32.const 0)))
    (local.set 3
      (i32.load align=1
        (i32.const 4)))
    (local.set 4
      (i32.load align=1
        (i32.const 8)))
    (local.set 5
      (i32.load align=1
        (i32.const 12)))
    (local.set 6
      (i32.load align=1
        (i32.const 16)))
    (local.set 7
      (i32.load align=1
        (i32.const 20)))
    (local.set 8
      (i32.load align=1
        (i32.const 24)))
    (local.set 9
      (i32.load align=1
        (i32.const 28)))
    (loop  ;; label = @1
      (local.set 10
        (i32.add
          (i32.add
            (i32.add
              (i32.load align=1
                (local.get 0))
              (local.get 9))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 7)
                  (local.get 8))
                (local.get 6))
              (local.get 8)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 6)
                (i32.const 6))
              (i32.rotr
                (local.get 6)
                (i32.const 11)))
            (i32.rotr
              (local.get 6)
              (i32.const 25)))))
      (local.set 11
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 2)
                  (local.get 3))
                (i32.xor
                  (local.get 3)
                  (local.get 4)))
              (local.get 3))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 2)
                  (i32.const 2))
                (i32.rotr
                  (local.get 2)
                  (i32.const 13)))
              (i32.rotr
                (local.get 2)
                (i32.const 22))))
          (local.get 10)))
      (local.set 12
        (i32.add
          (local.get 5)
          (local.get 10)))
      (local.set 13
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=4 align=1
                (local.get 0))
              (local.get 8))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 6)
                  (local.get 7))
                (local.get 12))
              (local.get 7)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 12)
                (i32.const 6))
              (i32.rotr
                (local.get 12)
                (i32.const 11)))
            (i32.rotr
              (local.get 12)
              (i32.const 25)))))
      (local.set 14
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 11)
                  (local.get 2))
                (i32.xor
                  (local.get 2)
                  (local.get 3)))
              (local.get 2))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 11)
                  (i32.const 2))
                (i32.rotr
                  (local.get 11)
                  (i32.const 13)))
              (i32.rotr
                (local.get 11)
                (i32.const 22))))
          (local.get 13)))
      (local.set 15
        (i32.add
          (local.get 4)
          (local.get 13)))
      (local.set 16
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=8 align=1
                (local.get 0))
              (local.get 7))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 12)
                  (local.get 6))
                (local.get 15))
              (local.get 6)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 15)
                (i32.const 6))
              (i32.rotr
                (local.get 15)
                (i32.const 11)))
            (i32.rotr
              (local.get 15)
              (i32.const 25)))))
      (local.set 17
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 14)
                  (local.get 11))
                (i32.xor
                  (local.get 11)
                  (local.get 2)))
              (local.get 11))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 14)
                  (i32.const 2))
                (i32.rotr
                  (local.get 14)
                  (i32.const 13)))
              (i32.rotr
                (local.get 14)
                (i32.const 22))))
          (local.get 16)))
      (local.set 18
        (i32.add
          (local.get 3)
          (local.get 16)))
      (local.set 19
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=12 align=1
                (local.get 0))
              (local.get 6))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 15)
                  (local.get 12))
                (local.get 18))
              (local.get 12)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 18)
                (i32.const 6))
              (i32.rotr
                (local.get 18)
                (i32.const 11)))
            (i32.rotr
              (local.get 18)
              (i32.const 25)))))
      (local.set 20
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 17)
                  (local.get 14))
                (i32.xor
                  (local.get 14)
                  (local.get 11)))
              (local.get 14))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 17)
                  (i32.const 2))
                (i32.rotr
                  (local.get 17)
                  (i32.const 13)))
              (i32.rotr
                (local.get 17)
                (i32.const 22))))
          (local.get 19)))
      (local.set 21
        (i32.add
          (local.get 2)
          (local.get 19)))
      (local.set 22
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=16 align=1
                (local.get 0))
              (local.get 12))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 18)
                  (local.get 15))
                (local.get 21))
              (local.get 15)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 21)
                (i32.const 6))
              (i32.rotr
                (local.get 21)
                (i32.const 11)))
            (i32.rotr
              (local.get 21)
              (i32.const 25)))))
      (local.set 23
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 20)
                  (local.get 17))
                (i32.xor
                  (local.get 17)
                  (local.get 14)))
              (local.get 17))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 20)
                  (i32.const 2))
                (i32.rotr
                  (local.get 20)
                  (i32.const 13)))
              (i32.rotr
                (local.get 20)
                (i32.const 22))))
          (local.get 22)))
      (local.set 24
        (i32.add
          (local.get 11)
          (local.get 22)))
      (local.set 25
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=20 align=1
                (local.get 0))
              (local.get 15))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 21)
                  (local.get 18))
                (local.get 24))
              (local.get 18)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 24)
                (i32.const 6))
              (i32.rotr
                (local.get 24)
                (i32.const 11)))
            (i32.rotr
              (local.get 24)
              (i32.const 25)))))
      (local.set 26
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 23)
                  (local.get 20))
                (i32.xor
                  (local.get 20)
                  (local.get 17)))
              (local.get 20))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 23)
                  (i32.const 2))
                (i32.rotr
                  (local.get 23)
                  (i32.const 13)))
              (i32.rotr
                (local.get 23)
                (i32.const 22))))
          (local.get 25)))
      (local.set 27
        (i32.add
          (local.get 14)
          (local.get 25)))
      (local.set 28
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=24 align=1
                (local.get 0))
              (local.get 18))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 24)
                  (local.get 21))
                (local.get 27))
              (local.get 21)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 27)
                (i32.const 6))
              (i32.rotr
                (local.get 27)
                (i32.const 11)))
            (i32.rotr
              (local.get 27)
              (i32.const 25)))))
      (local.set 29
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 26)
                  (local.get 23))
                (i32.xor
                  (local.get 23)
                  (local.get 20)))
              (local.get 23))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 26)
                  (i32.const 2))
                (i32.rotr
                  (local.get 26)
                  (i32.const 13)))
              (i32.rotr
                (local.get 26)
                (i32.const 22))))
          (local.get 28)))
      (local.set 30
        (i32.add
          (local.get 17)
          (local.get 28)))
      (local.set 31
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=28 align=1
                (local.get 0))
              (local.get 21))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 27)
                  (local.get 24))
                (local.get 30))
              (local.get 24)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 30)
                (i32.const 6))
              (i32.rotr
                (local.get 30)
                (i32.const 11)))
            (i32.rotr
              (local.get 30)
              (i32.const 25)))))
      (local.set 32
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 29)
                  (local.get 26))
                (i32.xor
                  (local.get 26)
                  (local.get 23)))
              (local.get 26))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 29)
                  (i32.const 2))
                (i32.rotr
                  (local.get 29)
                  (i32.const 13)))
              (i32.rotr
                (local.get 29)
                (i32.const 22))))
          (local.get 31)))
      (local.set 33
        (i32.add
          (local.get 20)
          (local.get 31)))
      (local.set 34
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=32 align=1
                (local.get 0))
              (local.get 24))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 30)
                  (local.get 27))
                (local.get 33))
              (local.get 27)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 33)
                (i32.const 6))
              (i32.rotr
                (local.get 33)
                (i32.const 11)))
            (i32.rotr
              (local.get 33)
              (i32.const 25)))))
      (local.set 35
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 32)
                  (local.get 29))
                (i32.xor
                  (local.get 29)
                  (local.get 26)))
              (local.get 29))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 32)
                  (i32.const 2))
                (i32.rotr
                  (local.get 32)
                  (i32.const 13)))
              (i32.rotr
                (local.get 32)
                (i32.const 22))))
          (local.get 34)))
      (local.set 36
        (i32.add
          (local.get 23)
          (local.get 34)))
      (local.set 37
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=36 align=1
                (local.get 0))
              (local.get 27))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 33)
                  (local.get 30))
                (local.get 36))
              (local.get 30)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 36)
                (i32.const 6))
              (i32.rotr
                (local.get 36)
                (i32.const 11)))
            (i32.rotr
              (local.get 36)
              (i32.const 25)))))
      (local.set 38
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 35)
                  (local.get 32))
                (i32.xor
                  (local.get 32)
                  (local.get 29)))
              (local.get 32))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 35)
                  (i32.const 2))
                (i32.rotr
                  (local.get 35)
                  (i32.const 13)))
              (i32.rotr
                (local.get 35)
                (i32.const 22))))
          (local.get 37)))
      (local.set 39
        (i32.add
          (local.get 26)
          (local.get 37)))
      (local.set 40
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=40 align=1
                (local.get 0))
              (local.get 30))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 36)
                  (local.get 33))
                (local.get 39))
              (local.get 33)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 39)
                (i32.const 6))
              (i32.rotr
                (local.get 39)
                (i32.const 11)))
            (i32.rotr
              (local.get 39)
              (i32.const 25)))))
      (local.set 41
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 38)
                  (local.get 35))
                (i32.xor
                  (local.get 35)
                  (local.get 32)))
              (local.get 35))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 38)
                  (i32.const 2))
                (i32.rotr
                  (local.get 38)
                  (i32.const 13)))
              (i32.rotr
                (local.get 38)
                (i32.const 22))))
          (local.get 40)))
      (local.set 42
        (i32.add
          (local.get 29)
          (local.get 40)))
      (local.set 43
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=44 align=1
                (local.get 0))
              (local.get 33))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 39)
                  (local.get 36))
                (local.get 42))
              (local.get 36)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 42)
                (i32.const 6))
              (i32.rotr
                (local.get 42)
                (i32.const 11)))
            (i32.rotr
              (local.get 42)
              (i32.const 25)))))
      (local.set 44
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 41)
                  (local.get 38))
                (i32.xor
                  (local.get 38)
                  (local.get 35)))
              (local.get 38))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 41)
                  (i32.const 2))
                (i32.rotr
                  (local.get 41)
                  (i32.const 13)))
              (i32.rotr
                (local.get 41)
                (i32.const 22))))
          (local.get 43)))
      (local.set 45
        (i32.add
          (local.get 32)
          (local.get 43)))
      (local.set 46
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=48 align=1
                (local.get 0))
              (local.get 36))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 42)
                  (local.get 39))
                (local.get 45))
              (local.get 39)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 45)
                (i32.const 6))
              (i32.rotr
                (local.get 45)
                (i32.const 11)))
            (i32.rotr
              (local.get 45)
              (i32.const 25)))))
      (local.set 47
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 44)
                  (local.get 41))
                (i32.xor
                  (local.get 41)
                  (local.get 38)))
              (local.get 41))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 44)
                  (i32.const 2))
                (i32.rotr
                  (local.get 44)
                  (i32.const 13)))
              (i32.rotr
                (local.get 44)
                (i32.const 22))))
          (local.get 46)))
      (local.set 48
        (i32.add
          (local.get 35)
          (local.get 46)))
      (local.set 49
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=52 align=1
                (local.get 0))
              (local.get 39))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 45)
                  (local.get 42))
                (local.get 48))
              (local.get 42)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 48)
                (i32.const 6))
              (i32.rotr
                (local.get 48)
                (i32.const 11)))
            (i32.rotr
              (local.get 48)
              (i32.const 25)))))
      (local.set 50
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 47)
                  (local.get 44))
                (i32.xor
                  (local.get 44)
                  (local.get 41)))
              (local.get 44))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 47)
                  (i32.const 2))
                (i32.rotr
                  (local.get 47)
                  (i32.const 13)))
              (i32.rotr
                (local.get 47)
                (i32.const 22))))
          (local.get 49)))
      (local.set 51
        (i32.add
          (local.get 38)
          (local.get 49)))
      (local.set 52
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=56 align=1
                (local.get 0))
              (local.get 42))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 48)
                  (local.get 45))
                (local.get 51))
              (local.get 45)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 51)
                (i32.const 6))
              (i32.rotr
                (local.get 51)
                (i32.const 11)))
            (i32.rotr
              (local.get 51)
              (i32.const 25)))))
      (local.set 53
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 50)
                  (local.get 47))
                (i32.xor
                  (local.get 47)
                  (local.get 44)))
              (local.get 47))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 50)
                  (i32.const 2))
                (i32.rotr
                  (local.get 50)
                  (i32.const 13)))
              (i32.rotr
                (local.get 50)
                (i32.const 22))))
          (local.get 52)))
      (local.set 54
        (i32.add
          (local.get 41)
          (local.get 52)))
      (local.set 55
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=60 align=1
                (local.get 0))
              (local.get 45))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 51)
                  (local.get 48))
                (local.get 54))
              (local.get 48)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 54)
                (i32.const 6))
              (i32.rotr
                (local.get 54)
                (i32.const 11)))
            (i32.rotr
              (local.get 54)
              (i32.const 25)))))
      (local.set 56
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 53)
                  (local.get 50))
                (i32.xor
                  (local.get 50)
                  (local.get 47)))
              (local.get 50))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 53)
                  (i32.const 2))
                (i32.rotr
                  (local.get 53)
                  (i32.const 13)))
              (i32.rotr
                (local.get 53)
                (i32.const 22))))
          (local.get 55)))
      (local.set 57
        (i32.add
          (local.get 44)
          (local.get 55)))
      (local.set 58
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=64 align=1
                (local.get 0))
              (local.get 48))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 54)
                  (local.get 51))
                (local.get 57))
              (local.get 51)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 57)
                (i32.const 6))
              (i32.rotr
                (local.get 57)
                (i32.const 11)))
            (i32.rotr
              (local.get 57)
              (i32.const 25)))))
      (local.set 59
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 56)
                  (local.get 53))
                (i32.xor
                  (local.get 53)
                  (local.get 50)))
              (local.get 53))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 56)
                  (i32.const 2))
                (i32.rotr
                  (local.get 56)
                  (i32.const 13)))
              (i32.rotr
                (local.get 56)
                (i32.const 22))))
          (local.get 58)))
      (local.set 60
        (i32.add
          (local.get 47)
          (local.get 58)))
      (local.set 61
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=68 align=1
                (local.get 0))
              (local.get 51))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 57)
                  (local.get 54))
                (local.get 60))
              (local.get 54)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 60)
                (i32.const 6))
              (i32.rotr
                (local.get 60)
                (i32.const 11)))
            (i32.rotr
              (local.get 60)
              (i32.const 25)))))
      (local.set 62
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 59)
                  (local.get 56))
                (i32.xor
                  (local.get 56)
                  (local.get 53)))
              (local.get 56))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 59)
                  (i32.const 2))
                (i32.rotr
                  (local.get 59)
                  (i32.const 13)))
              (i32.rotr
                (local.get 59)
                (i32.const 22))))
          (local.get 61)))
      (local.set 63
        (i32.add
          (local.get 50)
          (local.get 61)))
      (local.set 64
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=72 align=1
                (local.get 0))
              (local.get 54))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 60)
                  (local.get 57))
                (local.get 63))
              (local.get 57)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 63)
                (i32.const 6))
              (i32.rotr
                (local.get 63)
                (i32.const 11)))
            (i32.rotr
              (local.get 63)
              (i32.const 25)))))
      (local.set 65
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 62)
                  (local.get 59))
                (i32.xor
                  (local.get 59)
                  (local.get 56)))
              (local.get 59))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 62)
                  (i32.const 2))
                (i32.rotr
                  (local.get 62)
                  (i32.const 13)))
              (i32.rotr
                (local.get 62)
                (i32.const 22))))
          (local.get 64)))
      (local.set 66
        (i32.add
          (local.get 53)
          (local.get 64)))
      (local.set 67
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=76 align=1
                (local.get 0))
              (local.get 57))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 63)
                  (local.get 60))
                (local.get 66))
              (local.get 60)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 66)
                (i32.const 6))
              (i32.rotr
                (local.get 66)
                (i32.const 11)))
            (i32.rotr
              (local.get 66)
              (i32.const 25)))))
      (local.set 68
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 65)
                  (local.get 62))
                (i32.xor
                  (local.get 62)
                  (local.get 59)))
              (local.get 62))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 65)
                  (i32.const 2))
                (i32.rotr
                  (local.get 65)
                  (i32.const 13)))
              (i32.rotr
                (local.get 65)
                (i32.const 22))))
          (local.get 67)))
      (local.set 69
        (i32.add
          (local.get 56)
          (local.get 67)))
      (local.set 70
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=80 align=1
                (local.get 0))
              (local.get 60))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 66)
                  (local.get 63))
                (local.get 69))
              (local.get 63)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 69)
                (i32.const 6))
              (i32.rotr
                (local.get 69)
                (i32.const 11)))
            (i32.rotr
              (local.get 69)
              (i32.const 25)))))
      (local.set 71
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 68)
                  (local.get 65))
                (i32.xor
                  (local.get 65)
                  (local.get 62)))
              (local.get 65))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 68)
                  (i32.const 2))
                (i32.rotr
                  (local.get 68)
                  (i32.const 13)))
              (i32.rotr
                (local.get 68)
                (i32.const 22))))
          (local.get 70)))
      (local.set 72
        (i32.add
          (local.get 59)
          (local.get 70)))
      (local.set 73
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=84 align=1
                (local.get 0))
              (local.get 63))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 69)
                  (local.get 66))
                (local.get 72))
              (local.get 66)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 72)
                (i32.const 6))
              (i32.rotr
                (local.get 72)
                (i32.const 11)))
            (i32.rotr
              (local.get 72)
              (i32.const 25)))))
      (local.set 74
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 71)
                  (local.get 68))
                (i32.xor
                  (local.get 68)
                  (local.get 65)))
              (local.get 68))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 71)
                  (i32.const 2))
                (i32.rotr
                  (local.get 71)
                  (i32.const 13)))
              (i32.rotr
                (local.get 71)
                (i32.const 22))))
          (local.get 73)))
      (local.set 75
        (i32.add
          (local.get 62)
          (local.get 73)))
      (local.set 76
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=88 align=1
                (local.get 0))
              (local.get 66))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 72)
                  (local.get 69))
                (local.get 75))
              (local.get 69)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 75)
                (i32.const 6))
              (i32.rotr
                (local.get 75)
                (i32.const 11)))
            (i32.rotr
              (local.get 75)
              (i32.const 25)))))
      (local.set 77
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 74)
                  (local.get 71))
                (i32.xor
                  (local.get 71)
                  (local.get 68)))
              (local.get 71))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 74)
                  (i32.const 2))
                (i32.rotr
                  (local.get 74)
                  (i32.const 13)))
              (i32.rotr
                (local.get 74)
                (i32.const 22))))
          (local.get 76)))
      (local.set 78
        (i32.add
          (local.get 65)
          (local.get 76)))
      (local.set 79
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=92 align=1
                (local.get 0))
              (local.get 69))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 75)
                  (local.get 72))
                (local.get 78))
              (local.get 72)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 78)
                (i32.const 6))
              (i32.rotr
                (local.get 78)
                (i32.const 11)))
            (i32.rotr
              (local.get 78)
              (i32.const 25)))))
      (local.set 80
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 77)
                  (local.get 74))
                (i32.xor
                  (local.get 74)
                  (local.get 71)))
              (local.get 74))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 77)
                  (i32.const 2))
                (i32.rotr
                  (local.get 77)
                  (i32.const 13)))
              (i32.rotr
                (local.get 77)
                (i32.const 22))))
          (local.get 79)))
      (local.set 81
        (i32.add
          (local.get 68)
          (local.get 79)))
      (local.set 82
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=96 align=1
                (local.get 0))
              (local.get 72))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 78)
                  (local.get 75))
                (local.get 81))
              (local.get 75)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 81)
                (i32.const 6))
              (i32.rotr
                (local.get 81)
                (i32.const 11)))
            (i32.rotr
              (local.get 81)
              (i32.const 25)))))
      (local.set 83
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 80)
                  (local.get 77))
                (i32.xor
                  (local.get 77)
                  (local.get 74)))
              (local.get 77))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 80)
                  (i32.const 2))
                (i32.rotr
                  (local.get 80)
                  (i32.const 13)))
              (i32.rotr
                (local.get 80)
                (i32.const 22))))
          (local.get 82)))
      (local.set 84
        (i32.add
          (local.get 71)
          (local.get 82)))
      (local.set 85
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=100 align=1
                (local.get 0))
              (local.get 75))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 81)
                  (local.get 78))
                (local.get 84))
              (local.get 78)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 84)
                (i32.const 6))
              (i32.rotr
                (local.get 84)
                (i32.const 11)))
            (i32.rotr
              (local.get 84)
              (i32.const 25)))))
      (local.set 86
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 83)
                  (local.get 80))
                (i32.xor
                  (local.get 80)
                  (local.get 77)))
              (local.get 80))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 83)
                  (i32.const 2))
                (i32.rotr
                  (local.get 83)
                  (i32.const 13)))
              (i32.rotr
                (local.get 83)
                (i32.const 22))))
          (local.get 85)))
      (local.set 87
        (i32.add
          (local.get 74)
          (local.get 85)))
      (local.set 88
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=104 align=1
                (local.get 0))
              (local.get 78))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 84)
                  (local.get 81))
                (local.get 87))
              (local.get 81)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 87)
                (i32.const 6))
              (i32.rotr
                (local.get 87)
                (i32.const 11)))
            (i32.rotr
              (local.get 87)
              (i32.const 25)))))
      (local.set 89
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 86)
                  (local.get 83))
                (i32.xor
                  (local.get 83)
                  (local.get 80)))
              (local.get 83))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 86)
                  (i32.const 2))
                (i32.rotr
                  (local.get 86)
                  (i32.const 13)))
              (i32.rotr
                (local.get 86)
                (i32.const 22))))
          (local.get 88)))
      (local.set 90
        (i32.add
          (local.get 77)
          (local.get 88)))
      (local.set 91
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=108 align=1
                (local.get 0))
              (local.get 81))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 87)
                  (local.get 84))
                (local.get 90))
              (local.get 84)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 90)
                (i32.const 6))
              (i32.rotr
                (local.get 90)
                (i32.const 11)))
            (i32.rotr
              (local.get 90)
              (i32.const 25)))))
      (local.set 92
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 89)
                  (local.get 86))
                (i32.xor
                  (local.get 86)
                  (local.get 83)))
              (local.get 86))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 89)
                  (i32.const 2))
                (i32.rotr
                  (local.get 89)
                  (i32.const 13)))
              (i32.rotr
                (local.get 89)
                (i32.const 22))))
          (local.get 91)))
      (local.set 93
        (i32.add
          (local.get 80)
          (local.get 91)))
      (local.set 94
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=112 align=1
                (local.get 0))
              (local.get 84))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 90)
                  (local.get 87))
                (local.get 93))
              (local.get 87)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 93)
                (i32.const 6))
              (i32.rotr
                (local.get 93)
                (i32.const 11)))
            (i32.rotr
              (local.get 93)
              (i32.const 25)))))
      (local.set 95
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 92)
                  (local.get 89))
                (i32.xor
                  (local.get 89)
                  (local.get 86)))
              (local.get 89))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 92)
                  (i32.const 2))
                (i32.rotr
                  (local.get 92)
                  (i32.const 13)))
              (i32.rotr
                (local.get 92)
                (i32.const 22))))
          (local.get 94)))
      (local.set 96
        (i32.add
          (local.get 83)
          (local.get 94)))
      (local.set 97
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=116 align=1
                (local.get 0))
              (local.get 87))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 93)
                  (local.get 90))
                (local.get 96))
              (local.get 90)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 96)
                (i32.const 6))
              (i32.rotr
                (local.get 96)
                (i32.const 11)))
            (i32.rotr
              (local.get 96)
              (i32.const 25)))))
      (local.set 98
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 95)
                  (local.get 92))
                (i32.xor
                  (local.get 92)
                  (local.get 89)))
              (local.get 92))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 95)
                  (i32.const 2))
                (i32.rotr
                  (local.get 95)
                  (i32.const 13)))
              (i32.rotr
                (local.get 95)
                (i32.const 22))))
          (local.get 97)))
      (local.set 99
        (i32.add
          (local.get 86)
          (local.get 97)))
      (local.set 100
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=120 align=1
                (local.get 0))
              (local.get 90))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 96)
                  (local.get 93))
                (local.get 99))
              (local.get 93)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 99)
                (i32.const 6))
              (i32.rotr
                (local.get 99)
                (i32.const 11)))
            (i32.rotr
              (local.get 99)
              (i32.const 25)))))
      (local.set 101
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 98)
                  (local.get 95))
                (i32.xor
                  (local.get 95)
                  (local.get 92)))
              (local.get 95))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 98)
                  (i32.const 2))
                (i32.rotr
                  (local.get 98)
                  (i32.const 13)))
              (i32.rotr
                (local.get 98)
                (i32.const 22))))
          (local.get 100)))
      (local.set 102
        (i32.add
          (local.get 89)
          (local.get 100)))
      (local.set 103
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=124 align=1
                (local.get 0))
              (local.get 93))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 99)
                  (local.get 96))
                (local.get 102))
              (local.get 96)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 102)
                (i32.const 6))
              (i32.rotr
                (local.get 102)
                (i32.const 11)))
            (i32.rotr
              (local.get 102)
              (i32.const 25)))))
      (local.set 104
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 101)
                  (local.get 98))
                (i32.xor
                  (local.get 98)
                  (local.get 95)))
              (local.get 98))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 101)
                  (i32.const 2))
                (i32.rotr
                  (local.get 101)
                  (i32.const 13)))
              (i32.rotr
                (local.get 101)
                (i32.const 22))))
          (local.get 103)))
      (local.set 105
        (i32.add
          (local.get 92)
          (local.get 103)))
      (local.set 106
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=128 align=1
                (local.get 0))
              (local.get 96))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 102)
                  (local.get 99))
                (local.get 105))
              (local.get 99)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 105)
                (i32.const 6))
              (i32.rotr
                (local.get 105)
                (i32.const 11)))
            (i32.rotr
              (local.get 105)
              (i32.const 25)))))
      (local.set 107
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 104)
                  (local.get 101))
                (i32.xor
                  (local.get 101)
                  (local.get 98)))
              (local.get 101))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 104)
                  (i32.const 2))
                (i32.rotr
                  (local.get 104)
                  (i32.const 13)))
              (i32.rotr
                (local.get 104)
                (i32.const 22))))
          (local.get 106)))
      (local.set 108
        (i32.add
          (local.get 95)
          (local.get 106)))
      (local.set 109
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=132 align=1
                (local.get 0))
              (local.get 99))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 105)
                  (local.get 102))
                (local.get 108))
              (local.get 102)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 108)
                (i32.const 6))
              (i32.rotr
                (local.get 108)
                (i32.const 11)))
            (i32.rotr
              (local.get 108)
              (i32.const 25)))))
      (local.set 110
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 107)
                  (local.get 104))
                (i32.xor
                  (local.get 104)
                  (local.get 101)))
              (local.get 104))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 107)
                  (i32.const 2))
                (i32.rotr
                  (local.get 107)
                  (i32.const 13)))
              (i32.rotr
                (local.get 107)
                (i32.const 22))))
          (local.get 109)))
      (local.set 111
        (i32.add
          (local.get 98)
          (local.get 109)))
      (local.set 112
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=136 align=1
                (local.get 0))
              (local.get 102))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 108)
                  (local.get 105))
                (local.get 111))
              (local.get 105)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 111)
                (i32.const 6))
              (i32.rotr
                (local.get 111)
                (i32.const 11)))
            (i32.rotr
              (local.get 111)
              (i32.const 25)))))
      (local.set 113
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 110)
                  (local.get 107))
                (i32.xor
                  (local.get 107)
                  (local.get 104)))
              (local.get 107))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 110)
                  (i32.const 2))
                (i32.rotr
                  (local.get 110)
                  (i32.const 13)))
              (i32.rotr
                (local.get 110)
                (i32.const 22))))
          (local.get 112)))
      (local.set 114
        (i32.add
          (local.get 101)
          (local.get 112)))
      (local.set 115
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=140 align=1
                (local.get 0))
              (local.get 105))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 111)
                  (local.get 108))
                (local.get 114))
              (local.get 108)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 114)
                (i32.const 6))
              (i32.rotr
                (local.get 114)
                (i32.const 11)))
            (i32.rotr
              (local.get 114)
              (i32.const 25)))))
      (local.set 116
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 113)
                  (local.get 110))
                (i32.xor
                  (local.get 110)
                  (local.get 107)))
              (local.get 110))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 113)
                  (i32.const 2))
                (i32.rotr
                  (local.get 113)
                  (i32.const 13)))
              (i32.rotr
                (local.get 113)
                (i32.const 22))))
          (local.get 115)))
      (local.set 117
        (i32.add
          (local.get 104)
          (local.get 115)))
      (local.set 118
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=144 align=1
                (local.get 0))
              (local.get 108))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 114)
                  (local.get 111))
                (local.get 117))
              (local.get 111)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 117)
                (i32.const 6))
              (i32.rotr
                (local.get 117)
                (i32.const 11)))
            (i32.rotr
              (local.get 117)
              (i32.const 25)))))
      (local.set 119
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 116)
                  (local.get 113))
                (i32.xor
                  (local.get 113)
                  (local.get 110)))
              (local.get 113))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 116)
                  (i32.const 2))
                (i32.rotr
                  (local.get 116)
                  (i32.const 13)))
              (i32.rotr
                (local.get 116)
                (i32.const 22))))
          (local.get 118)))
      (local.set 120
        (i32.add
          (local.get 107)
          (local.get 118)))
      (local.set 121
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=148 align=1
                (local.get 0))
              (local.get 111))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 117)
                  (local.get 114))
                (local.get 120))
              (local.get 114)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 120)
                (i32.const 6))
              (i32.rotr
                (local.get 120)
                (i32.const 11)))
            (i32.rotr
              (local.get 120)
              (i32.const 25)))))
      (local.set 122
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 119)
                  (local.get 116))
                (i32.xor
                  (local.get 116)
                  (local.get 113)))
              (local.get 116))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 119)
                  (i32.const 2))
                (i32.rotr
                  (local.get 119)
                  (i32.const 13)))
              (i32.rotr
                (local.get 119)
                (i32.const 22))))
          (local.get 121)))
      (local.set 123
        (i32.add
          (local.get 110)
          (local.get 121)))
      (local.set 124
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=152 align=1
                (local.get 0))
              (local.get 114))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 120)
                  (local.get 117))
                (local.get 123))
              (local.get 117)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 123)
                (i32.const 6))
              (i32.rotr
                (local.get 123)
                (i32.const 11)))
            (i32.rotr
              (local.get 123)
              (i32.const 25)))))
      (local.set 125
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 122)
                  (local.get 119))
                (i32.xor
                  (local.get 119)
                  (local.get 116)))
              (local.get 119))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 122)
                  (i32.const 2))
                (i32.rotr
                  (local.get 122)
                  (i32.const 13)))
              (i32.rotr
                (local.get 122)
                (i32.const 22))))
          (local.get 124)))
      (local.set 126
        (i32.add
          (local.get 113)
          (local.get 124)))
      (local.set 127
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=156 align=1
                (local.get 0))
              (local.get 117))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 123)
                  (local.get 120))
                (local.get 126))
              (local.get 120)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 126)
                (i32.const 6))
              (i32.rotr
                (local.get 126)
                (i32.const 11)))
            (i32.rotr
              (local.get 126)
              (i32.const 25)))))
      (local.set 128
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 125)
                  (local.get 122))
                (i32.xor
                  (local.get 122)
                  (local.get 119)))
              (local.get 122))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 125)
                  (i32.const 2))
                (i32.rotr
                  (local.get 125)
                  (i32.const 13)))
              (i32.rotr
                (local.get 125)
                (i32.const 22))))
          (local.get 127)))
      (local.set 129
        (i32.add
          (local.get 116)
          (local.get 127)))
      (local.set 130
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=160 align=1
                (local.get 0))
              (local.get 120))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 126)
                  (local.get 123))
                (local.get 129))
              (local.get 123)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 129)
                (i32.const 6))
              (i32.rotr
                (local.get 129)
                (i32.const 11)))
            (i32.rotr
              (local.get 129)
              (i32.const 25)))))
      (local.set 131
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 128)
                  (local.get 125))
                (i32.xor
                  (local.get 125)
                  (local.get 122)))
              (local.get 125))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 128)
                  (i32.const 2))
                (i32.rotr
                  (local.get 128)
                  (i32.const 13)))
              (i32.rotr
                (local.get 128)
                (i32.const 22))))
          (local.get 130)))
      (local.set 132
        (i32.add
          (local.get 119)
          (local.get 130)))
      (local.set 133
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=164 align=1
                (local.get 0))
              (local.get 123))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 129)
                  (local.get 126))
                (local.get 132))
              (local.get 126)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 132)
                (i32.const 6))
              (i32.rotr
                (local.get 132)
                (i32.const 11)))
            (i32.rotr
              (local.get 132)
              (i32.const 25)))))
      (local.set 134
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 131)
                  (local.get 128))
                (i32.xor
                  (local.get 128)
                  (local.get 125)))
              (local.get 128))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 131)
                  (i32.const 2))
                (i32.rotr
                  (local.get 131)
                  (i32.const 13)))
              (i32.rotr
                (local.get 131)
                (i32.const 22))))
          (local.get 133)))
      (local.set 135
        (i32.add
          (local.get 122)
          (local.get 133)))
      (local.set 136
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=168 align=1
                (local.get 0))
              (local.get 126))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 132)
                  (local.get 129))
                (local.get 135))
              (local.get 129)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 135)
                (i32.const 6))
              (i32.rotr
                (local.get 135)
                (i32.const 11)))
            (i32.rotr
              (local.get 135)
              (i32.const 25)))))
      (local.set 137
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 134)
                  (local.get 131))
                (i32.xor
                  (local.get 131)
                  (local.get 128)))
              (local.get 131))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 134)
                  (i32.const 2))
                (i32.rotr
                  (local.get 134)
                  (i32.const 13)))
              (i32.rotr
                (local.get 134)
                (i32.const 22))))
          (local.get 136)))
      (local.set 138
        (i32.add
          (local.get 125)
          (local.get 136)))
      (local.set 139
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=172 align=1
                (local.get 0))
              (local.get 129))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 135)
                  (local.get 132))
                (local.get 138))
              (local.get 132)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 138)
                (i32.const 6))
              (i32.rotr
                (local.get 138)
                (i32.const 11)))
            (i32.rotr
              (local.get 138)
              (i32.const 25)))))
      (local.set 140
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 137)
                  (local.get 134))
                (i32.xor
                  (local.get 134)
                  (local.get 131)))
              (local.get 134))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 137)
                  (i32.const 2))
                (i32.rotr
                  (local.get 137)
                  (i32.const 13)))
              (i32.rotr
                (local.get 137)
                (i32.const 22))))
          (local.get 139)))
      (local.set 141
        (i32.add
          (local.get 128)
          (local.get 139)))
      (local.set 142
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=176 align=1
                (local.get 0))
              (local.get 132))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 138)
                  (local.get 135))
                (local.get 141))
              (local.get 135)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 141)
                (i32.const 6))
              (i32.rotr
                (local.get 141)
                (i32.const 11)))
            (i32.rotr
              (local.get 141)
              (i32.const 25)))))
      (local.set 143
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 140)
                  (local.get 137))
                (i32.xor
                  (local.get 137)
                  (local.get 134)))
              (local.get 137))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 140)
                  (i32.const 2))
                (i32.rotr
                  (local.get 140)
                  (i32.const 13)))
              (i32.rotr
                (local.get 140)
                (i32.const 22))))
          (local.get 142)))
      (local.set 144
        (i32.add
          (local.get 131)
          (local.get 142)))
      (local.set 145
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=180 align=1
                (local.get 0))
              (local.get 135))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 141)
                  (local.get 138))
                (local.get 144))
              (local.get 138)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 144)
                (i32.const 6))
              (i32.rotr
                (local.get 144)
                (i32.const 11)))
            (i32.rotr
              (local.get 144)
              (i32.const 25)))))
      (local.set 146
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 143)
                  (local.get 140))
                (i32.xor
                  (local.get 140)
                  (local.get 137)))
              (local.get 140))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 143)
                  (i32.const 2))
                (i32.rotr
                  (local.get 143)
                  (i32.const 13)))
              (i32.rotr
                (local.get 143)
                (i32.const 22))))
          (local.get 145)))
      (local.set 147
        (i32.add
          (local.get 134)
          (local.get 145)))
      (local.set 148
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=184 align=1
                (local.get 0))
              (local.get 138))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 144)
                  (local.get 141))
                (local.get 147))
              (local.get 141)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 147)
                (i32.const 6))
              (i32.rotr
                (local.get 147)
                (i32.const 11)))
            (i32.rotr
              (local.get 147)
              (i32.const 25)))))
      (local.set 149
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 146)
                  (local.get 143))
                (i32.xor
                  (local.get 143)
                  (local.get 140)))
              (local.get 143))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 146)
                  (i32.const 2))
                (i32.rotr
                  (local.get 146)
                  (i32.const 13)))
              (i32.rotr
                (local.get 146)
                (i32.const 22))))
          (local.get 148)))
      (local.set 150
        (i32.add
          (local.get 137)
          (local.get 148)))
      (local.set 151
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=188 align=1
                (local.get 0))
              (local.get 141))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 147)
                  (local.get 144))
                (local.get 150))
              (local.get 144)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 150)
                (i32.const 6))
              (i32.rotr
                (local.get 150)
                (i32.const 11)))
            (i32.rotr
              (local.get 150)
              (i32.const 25)))))
      (local.set 152
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 149)
                  (local.get 146))
                (i32.xor
                  (local.get 146)
                  (local.get 143)))
              (local.get 146))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 149)
                  (i32.const 2))
                (i32.rotr
                  (local.get 149)
                  (i32.const 13)))
              (i32.rotr
                (local.get 149)
                (i32.const 22))))
          (local.get 151)))
      (local.set 153
        (i32.add
          (local.get 140)
          (local.get 151)))
      (local.set 154
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=192 align=1
                (local.get 0))
              (local.get 144))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 150)
                  (local.get 147))
                (local.get 153))
              (local.get 147)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 153)
                (i32.const 6))
              (i32.rotr
                (local.get 153)
                (i32.const 11)))
            (i32.rotr
              (local.get 153)
              (i32.const 25)))))
      (local.set 155
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 152)
                  (local.get 149))
                (i32.xor
                  (local.get 149)
                  (local.get 146)))
              (local.get 149))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 152)
                  (i32.const 2))
                (i32.rotr
                  (local.get 152)
                  (i32.const 13)))
              (i32.rotr
                (local.get 152)
                (i32.const 22))))
          (local.get 154)))
      (local.set 156
        (i32.add
          (local.get 143)
          (local.get 154)))
      (local.set 157
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=196 align=1
                (local.get 0))
              (local.get 147))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 153)
                  (local.get 150))
                (local.get 156))
              (local.get 150)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 156)
                (i32.const 6))
              (i32.rotr
                (local.get 156)
                (i32.const 11)))
            (i32.rotr
              (local.get 156)
              (i32.const 25)))))
      (local.set 158
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 155)
                  (local.get 152))
                (i32.xor
                  (local.get 152)
                  (local.get 149)))
              (local.get 152))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 155)
                  (i32.const 2))
                (i32.rotr
                  (local.get 155)
                  (i32.const 13)))
              (i32.rotr
                (local.get 155)
                (i32.const 22))))
          (local.get 157)))
      (local.set 159
        (i32.add
          (local.get 146)
          (local.get 157)))
      (local.set 160
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=200 align=1
                (local.get 0))
              (local.get 150))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 156)
                  (local.get 153))
                (local.get 159))
              (local.get 153)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 159)
                (i32.const 6))
              (i32.rotr
                (local.get 159)
                (i32.const 11)))
            (i32.rotr
              (local.get 159)
              (i32.const 25)))))
      (local.set 161
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 158)
                  (local.get 155))
                (i32.xor
                  (local.get 155)
                  (local.get 152)))
              (local.get 155))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 158)
                  (i32.const 2))
                (i32.rotr
                  (local.get 158)
                  (i32.const 13)))
              (i32.rotr
                (local.get 158)
                (i32.const 22))))
          (local.get 160)))
      (local.set 162
        (i32.add
          (local.get 149)
          (local.get 160)))
      (local.set 163
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=204 align=1
                (local.get 0))
              (local.get 153))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 159)
                  (local.get 156))
                (local.get 162))
              (local.get 156)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 162)
                (i32.const 6))
              (i32.rotr
                (local.get 162)
                (i32.const 11)))
            (i32.rotr
              (local.get 162)
              (i32.const 25)))))
      (local.set 164
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 161)
                  (local.get 158))
                (i32.xor
                  (local.get 158)
                  (local.get 155)))
              (local.get 158))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 161)
                  (i32.const 2))
                (i32.rotr
                  (local.get 161)
                  (i32.const 13)))
              (i32.rotr
                (local.get 161)
                (i32.const 22))))
          (local.get 163)))
      (local.set 165
        (i32.add
          (local.get 152)
          (local.get 163)))
      (local.set 166
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=208 align=1
                (local.get 0))
              (local.get 156))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 162)
                  (local.get 159))
                (local.get 165))
              (local.get 159)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 165)
                (i32.const 6))
              (i32.rotr
                (local.get 165)
                (i32.const 11)))
            (i32.rotr
              (local.get 165)
              (i32.const 25)))))
      (local.set 167
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 164)
                  (local.get 161))
                (i32.xor
                  (local.get 161)
                  (local.get 158)))
              (local.get 161))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 164)
                  (i32.const 2))
                (i32.rotr
                  (local.get 164)
                  (i32.const 13)))
              (i32.rotr
                (local.get 164)
                (i32.const 22))))
          (local.get 166)))
      (local.set 168
        (i32.add
          (local.get 155)
          (local.get 166)))
      (local.set 169
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=212 align=1
                (local.get 0))
              (local.get 159))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 165)
                  (local.get 162))
                (local.get 168))
              (local.get 162)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 168)
                (i32.const 6))
              (i32.rotr
                (local.get 168)
                (i32.const 11)))
            (i32.rotr
              (local.get 168)
              (i32.const 25)))))
      (local.set 170
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 167)
                  (local.get 164))
                (i32.xor
                  (local.get 164)
                  (local.get 161)))
              (local.get 164))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 167)
                  (i32.const 2))
                (i32.rotr
                  (local.get 167)
                  (i32.const 13)))
              (i32.rotr
                (local.get 167)
                (i32.const 22))))
          (local.get 169)))
      (local.set 171
        (i32.add
          (local.get 158)
          (local.get 169)))
      (local.set 172
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=216 align=1
                (local.get 0))
              (local.get 162))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 168)
                  (local.get 165))
                (local.get 171))
              (local.get 165)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 171)
                (i32.const 6))
              (i32.rotr
                (local.get 171)
                (i32.const 11)))
            (i32.rotr
              (local.get 171)
              (i32.const 25)))))
      (local.set 173
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 170)
                  (local.get 167))
                (i32.xor
                  (local.get 167)
                  (local.get 164)))
              (local.get 167))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 170)
                  (i32.const 2))
                (i32.rotr
                  (local.get 170)
                  (i32.const 13)))
              (i32.rotr
                (local.get 170)
                (i32.const 22))))
          (local.get 172)))
      (local.set 174
        (i32.add
          (local.get 161)
          (local.get 172)))
      (local.set 175
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=220 align=1
                (local.get 0))
              (local.get 165))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 171)
                  (local.get 168))
                (local.get 174))
              (local.get 168)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 174)
                (i32.const 6))
              (i32.rotr
                (local.get 174)
                (i32.const 11)))
            (i32.rotr
              (local.get 174)
              (i32.const 25)))))
      (local.set 176
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 173)
                  (local.get 170))
                (i32.xor
                  (local.get 170)
                  (local.get 167)))
              (local.get 170))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 173)
                  (i32.const 2))
                (i32.rotr
                  (local.get 173)
                  (i32.const 13)))
              (i32.rotr
                (local.get 173)
                (i32.const 22))))
          (local.get 175)))
      (local.set 177
        (i32.add
          (local.get 164)
          (local.get 175)))
      (local.set 178
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=224 align=1
                (local.get 0))
              (local.get 168))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 174)
                  (local.get 171))
                (local.get 177))
              (local.get 171)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 177)
                (i32.const 6))
              (i32.rotr
                (local.get 177)
                (i32.const 11)))
            (i32.rotr
              (local.get 177)
              (i32.const 25)))))
      (local.set 179
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 176)
                  (local.get 173))
                (i32.xor
                  (local.get 173)
                  (local.get 170)))
              (local.get 173))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 176)
                  (i32.const 2))
                (i32.rotr
                  (local.get 176)
                  (i32.const 13)))
              (i32.rotr
                (local.get 176)
                (i32.const 22))))
          (local.get 178)))
      (local.set 180
        (i32.add
          (local.get 167)
          (local.get 178)))
      (local.set 181
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=228 align=1
                (local.get 0))
              (local.get 171))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 177)
                  (local.get 174))
                (local.get 180))
              (local.get 174)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 180)
                (i32.const 6))
              (i32.rotr
                (local.get 180)
                (i32.const 11)))
            (i32.rotr
              (local.get 180)
              (i32.const 25)))))
      (local.set 182
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 179)
                  (local.get 176))
                (i32.xor
                  (local.get 176)
                  (local.get 173)))
              (local.get 176))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 179)
                  (i32.const 2))
                (i32.rotr
                  (local.get 179)
                  (i32.const 13)))
              (i32.rotr
                (local.get 179)
                (i32.const 22))))
          (local.get 181)))
      (local.set 183
        (i32.add
          (local.get 170)
          (local.get 181)))
      (local.set 184
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=232 align=1
                (local.get 0))
              (local.get 174))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 180)
                  (local.get 177))
                (local.get 183))
              (local.get 177)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 183)
                (i32.const 6))
              (i32.rotr
                (local.get 183)
                (i32.const 11)))
            (i32.rotr
              (local.get 183)
              (i32.const 25)))))
      (local.set 185
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 182)
                  (local.get 179))
                (i32.xor
                  (local.get 179)
                  (local.get 176)))
              (local.get 179))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 182)
                  (i32.const 2))
                (i32.rotr
                  (local.get 182)
                  (i32.const 13)))
              (i32.rotr
                (local.get 182)
                (i32.const 22))))
          (local.get 184)))
      (local.set 186
        (i32.add
          (local.get 173)
          (local.get 184)))
      (local.set 187
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=236 align=1
                (local.get 0))
              (local.get 177))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 183)
                  (local.get 180))
                (local.get 186))
              (local.get 180)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 186)
                (i32.const 6))
              (i32.rotr
                (local.get 186)
                (i32.const 11)))
            (i32.rotr
              (local.get 186)
              (i32.const 25)))))
      (local.set 188
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 185)
                  (local.get 182))
                (i32.xor
                  (local.get 182)
                  (local.get 179)))
              (local.get 182))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 185)
                  (i32.const 2))
                (i32.rotr
                  (local.get 185)
                  (i32.const 13)))
              (i32.rotr
                (local.get 185)
                (i32.const 22))))
          (local.get 187)))
      (local.set 189
        (i32.add
          (local.get 176)
          (local.get 187)))
      (local.set 190
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=240 align=1
                (local.get 0))
              (local.get 180))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 186)
                  (local.get 183))
                (local.get 189))
              (local.get 183)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 189)
                (i32.const 6))
              (i32.rotr
                (local.get 189)
                (i32.const 11)))
            (i32.rotr
              (local.get 189)
              (i32.const 25)))))
      (local.set 191
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 188)
                  (local.get 185))
                (i32.xor
                  (local.get 185)
                  (local.get 182)))
              (local.get 185))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 188)
                  (i32.const 2))
                (i32.rotr
                  (local.get 188)
                  (i32.const 13)))
              (i32.rotr
                (local.get 188)
                (i32.const 22))))
          (local.get 190)))
      (local.set 192
        (i32.add
          (local.get 179)
          (local.get 190)))
      (local.set 193
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=244 align=1
                (local.get 0))
              (local.get 183))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 189)
                  (local.get 186))
                (local.get 192))
              (local.get 186)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 192)
                (i32.const 6))
              (i32.rotr
                (local.get 192)
                (i32.const 11)))
            (i32.rotr
              (local.get 192)
              (i32.const 25)))))
      (local.set 194
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 191)
                  (local.get 188))
                (i32.xor
                  (local.get 188)
                  (local.get 185)))
              (local.get 188))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 191)
                  (i32.const 2))
                (i32.rotr
                  (local.get 191)
                  (i32.const 13)))
              (i32.rotr
                (local.get 191)
                (i32.const 22))))
          (local.get 193)))
      (local.set 195
        (i32.add
          (local.get 182)
          (local.get 193)))
      (local.set 196
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=248 align=1
                (local.get 0))
              (local.get 186))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 192)
                  (local.get 189))
                (local.get 195))
              (local.get 189)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 195)
                (i32.const 6))
              (i32.rotr
                (local.get 195)
                (i32.const 11)))
            (i32.rotr
              (local.get 195)
              (i32.const 25)))))
      (local.set 197
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 194)
                  (local.get 191))
                (i32.xor
                  (local.get 191)
                  (local.get 188)))
              (local.get 191))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 194)
                  (i32.const 2))
                (i32.rotr
                  (local.get 194)
                  (i32.const 13)))
              (i32.rotr
                (local.get 194)
                (i32.const 22))))
          (local.get 196)))
      (local.set 198
        (i32.add
          (local.get 185)
          (local.get 196)))
      (local.set 199
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=252 align=1
                (local.get 0))
              (local.get 189))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 195)
                  (local.get 192))
                (local.get 198))
              (local.get 192)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 198)
                (i32.const 6))
              (i32.rotr
                (local.get 198)
                (i32.const 11)))
            (i32.rotr
              (local.get 198)
              (i32.const 25)))))
      (local.set 200
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 197)
                  (local.get 194))
                (i32.xor
                  (local.get 194)
                  (local.get 191)))
              (local.get 194))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 197)
                  (i32.const 2))
                (i32.rotr
                  (local.get 197)
                  (i32.const 13)))
              (i32.rotr
                (local.get 197)
                (i32.const 22))))
          (local.get 199)))
      (local.set 201
        (i32.add
          (local.get 188)
          (local.get 199)))
      (i32.add
        (local.get 2)
        (local.get 200))
      (i32.add
        (local.get 3)
        (local.get 197))
      (i32.add
        (local.get 4)
        (local.get 194))
      (i32.add
        (local.get 5)
        (local.get 191))
      (i32.add
        (local.get 6)
        (local.get 201))
      (i32.add
        (local.get 7)
        (local.get 198))
      (i32.add
        (local.get 8)
        (local.get 195))
      (local.set 9
        (i32.add
          (local.get 9)
          (local.get 192)))
      (local.set 8)
      (local.set 7)
      (local.set 6)
      (local.set 5)
      (local.set 4)
      (local.set 3)
      (local.set 2)
      (local.set 0
        (i32.add
          (local.get 0)
          (i32.const 256)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 0)
          (local.get 1))))
    (i32.store align=1
      (i32.const 0)
      (local.get 2))
    (i32.store align=1
      (i32.const 4)
      (local.get 3))
    (i32.store align=1
      (i32.const 8)
      (local.get 4))
    (i32.store align=1
      (i32.const 12)
      (local.get 5))
    (i32.store align=1
      (i32.const 16)
      (local.get 6))
    (i32.store align=1
      (i32.const 20)
      (local.get 7))
    (i32.store align=1
      (i32.const 24)
      (local.get 8))
    (i32.store align=1
      (i32.const 28)
      (local.get 9))))
