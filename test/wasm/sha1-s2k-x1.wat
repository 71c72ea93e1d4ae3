(module
  (type (;0;) (func (param i32 i32)))
  (type (;1;) (func (param i32 i32)))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "expand") (type 0) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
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
        (i32.const 1518500249)))
    (local.set 3
      (i32.load offset=4 align=1
        (local.get 0)))
    (i32.store offset=4 align=1
      (local.get 1)
      (i32.add
        (local.get 3)
        (i32.const 1518500249)))
    (local.set 4
      (i32.load offset=8 align=1
        (local.get 0)))
    (i32.store offset=8 align=1
      (local.get 1)
      (i32.add
        (local.get 4)
        (i32.const 1518500249)))
    (local.set 5
      (i32.load offset=12 align=1
        (local.get 0)))
    (i32.store offset=12 align=1
      (local.get 1)
      (i32.add
        (local.get 5)
        (i32.const 1518500249)))
    (local.set 6
      (i32.load offset=16 align=1
        (local.get 0)))
    (i32.store offset=16 align=1
      (local.get 1)
      (i32.add
        (local.get 6)
        (i32.const 1518500249)))
    (local.set 7
      (i32.load offset=20 align=1
        (local.get 0)))
    (i32.store offset=20 align=1
      (local.get 1)
      (i32.add
        (local.get 7)
        (i32.const 1518500249)))
    (local.set 8
      (i32.load offset=24 align=1
        (local.get 0)))
    (i32.store offset=24 align=1
      (local.get 1)
      (i32.add
        (local.get 8)
        (i32.const 1518500249)))
    (local.set 9
      (i32.load offset=28 align=1
        (local.get 0)))
    (i32.store offset=28 align=1
      (local.get 1)
      (i32.add
        (local.get 9)
        (i32.const 1518500249)))
    (local.set 10
      (i32.load offset=32 align=1
        (local.get 0)))
    (i32.store offset=32 align=1
      (local.get 1)
      (i32.add
        (local.get 10)
        (i32.const 1518500249)))
    (local.set 11
      (i32.load offset=36 align=1
        (local.get 0)))
    (i32.store offset=36 align=1
      (local.get 1)
      (i32.add
        (local.get 11)
        (i32.const 1518500249)))
    (local.set 12
      (i32.load offset=40 align=1
        (local.get 0)))
    (i32.store offset=40 align=1
      (local.get 1)
      (i32.add
        (local.get 12)
        (i32.const 1518500249)))
    (local.set 13
      (i32.load offset=44 align=1
        (local.get 0)))
    (i32.store offset=44 align=1
      (local.get 1)
      (i32.add
        (local.get 13)
        (i32.const 1518500249)))
    (local.set 14
      (i32.load offset=48 align=1
        (local.get 0)))
    (i32.store offset=48 align=1
      (local.get 1)
      (i32.add
        (local.get 14)
        (i32.const 1518500249)))
    (local.set 15
      (i32.load offset=52 align=1
        (local.get 0)))
    (i32.store offset=52 align=1
      (local.get 1)
      (i32.add
        (local.get 15)
        (i32.const 1518500249)))
    (local.set 16
      (i32.load offset=56 align=1
        (local.get 0)))
    (i32.store offset=56 align=1
      (local.get 1)
      (i32.add
        (local.get 16)
        (i32.const 1518500249)))
    (local.set 17
      (i32.load offset=60 align=1
        (local.get 0)))
    (i32.store offset=60 align=1
      (local.get 1)
      (i32.add
        (local.get 17)
        (i32.const 1518500249)))
    (local.set 18
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load align=1
                (local.get 0))
              (i32.load offset=8 align=1
                (local.get 0)))
            (i32.load offset=32 align=1
              (local.get 0)))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store align=1
      (local.get 0)
      (local.get 18))
    (i32.store offset=64 align=1
      (local.get 1)
      (i32.add
        (local.get 18)
        (i32.const 1518500249)))
    (local.set 19
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.load offset=12 align=1
                (local.get 0)))
            (i32.load offset=36 align=1
              (local.get 0)))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 19))
    (i32.store offset=68 align=1
      (local.get 1)
      (i32.add
        (local.get 19)
        (i32.const 1518500249)))
    (local.set 20
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.load offset=16 align=1
                (local.get 0)))
            (i32.load offset=40 align=1
              (local.get 0)))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 20))
    (i32.store offset=72 align=1
      (local.get 1)
      (i32.add
        (local.get 20)
        (i32.const 1518500249)))
    (local.set 21
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.load offset=20 align=1
                (local.get 0)))
            (i32.load offset=44 align=1
              (local.get 0)))
          (i32.load align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 21))
    (i32.store offset=76 align=1
      (local.get 1)
      (i32.add
        (local.get 21)
        (i32.const 1518500249)))
    (local.set 22
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.load offset=24 align=1
                (local.get 0)))
            (i32.load offset=48 align=1
              (local.get 0)))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 22))
    (i32.store offset=80 align=1
      (local.get 1)
      (i32.add
        (local.get 22)
        (i32.const 1859775393)))
    (local.set 23
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.load offset=28 align=1
                (local.get 0)))
            (i32.load offset=52 align=1
              (local.get 0)))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 23))
    (i32.store offset=84 align=1
      (local.get 1)
      (i32.add
        (local.get 23)
        (i32.const 1859775393)))
    (local.set 24
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.load offset=32 align=1
                (local.get 0)))
            (i32.load offset=56 align=1
              (local.get 0)))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 24))
    (i32.store offset=88 align=1
      (local.get 1)
      (i32.add
        (local.get 24)
        (i32.const 1859775393)))
    (local.set 25
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.load offset=36 align=1
                (local.get 0)))
            (i32.load offset=60 align=1
              (local.get 0)))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 25))
    (i32.store offset=92 align=1
      (local.get 1)
      (i32.add
        (local.get 25)
        (i32.const 1859775393)))
    (local.set 26
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.load offset=40 align=1
                (local.get 0)))
            (i32.load align=1
              (local.get 0)))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 26))
    (i32.store offset=96 align=1
      (local.get 1)
      (i32.add
        (local.get 26)
        (i32.const 1859775393)))
    (local.set 27
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.load offset=44 align=1
                (local.get 0)))
            (i32.load offset=4 align=1
              (local.get 0)))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 27))
    (i32.store offset=100 align=1
      (local.get 1)
      (i32.add
        (local.get 27)
        (i32.const 1859775393)))
    (local.set 28
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.load offset=48 align=1
                (local.get 0)))
            (i32.load offset=8 align=1
              (local.get 0)))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 28))
    (i32.store offset=104 align=1
      (local.get 1)
      (i32.add
        (local.get 28)
        (i32.const 1859775393)))
    (local.set 29
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.load offset=52 align=1
                (local.get 0)))
            (i32.load offset=12 align=1
              (local.get 0)))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 29))
    (i32.store offset=108 align=1
      (local.get 1)
      (i32.add
        (local.get 29)
        (i32.const 1859775393)))
    (local.set 30
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.load offset=56 align=1
                (local.get 0)))
            (i32.load offset=16 align=1
              (local.get 0)))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 30))
    (i32.store offset=112 align=1
      (local.get 1)
      (i32.add
        (local.get 30)
        (i32.const 1859775393)))
    (local.set 31
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.load offset=60 align=1
                (local.get 0)))
            (i32.load offset=20 align=1
              (local.get 0)))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 31))
    (i32.store offset=116 align=1
      (local.get 1)
      (i32.add
        (local.get 31)
        (i32.const 1859775393)))
    (local.set 32
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.load align=1
                (local.get 0)))
            (i32.load offset=24 align=1
              (local.get 0)))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 32))
    (i32.store offset=120 align=1
      (local.get 1)
      (i32.add
        (local.get 32)
        (i32.const 1859775393)))
    (local.set 33
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.load offset=4 align=1
                (local.get 0)))
            (i32.load offset=28 align=1
              (local.get 0)))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 33))
    (i32.store offset=124 align=1
      (local.get 1)
      (i32.add
        (local.get 33)
        (i32.const 1859775393)))
    (local.set 34
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load align=1
                (local.get 0))
              (i32.load offset=8 align=1
                (local.get 0)))
            (i32.load offset=32 align=1
              (local.get 0)))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store align=1
      (local.get 0)
      (local.get 34))
    (i32.store offset=128 align=1
      (local.get 1)
      (i32.add
        (local.get 34)
        (i32.const 1859775393)))
    (local.set 35
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.load offset=12 align=1
                (local.get 0)))
            (i32.load offset=36 align=1
              (local.get 0)))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 35))
    (i32.store offset=132 align=1
      (local.get 1)
      (i32.add
        (local.get 35)
        (i32.const 1859775393)))
    (local.set 36
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.load offset=16 align=1
                (local.get 0)))
            (i32.load offset=40 align=1
              (local.get 0)))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 36))
    (i32.store offset=136 align=1
      (local.get 1)
      (i32.add
        (local.get 36)
        (i32.const 1859775393)))
    (local.set 37
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.load offset=20 align=1
                (local.get 0)))
            (i32.load offset=44 align=1
              (local.get 0)))
          (i32.load align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 37))
    (i32.store offset=140 align=1
      (local.get 1)
      (i32.add
        (local.get 37)
        (i32.const 1859775393)))
    (local.set 38
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.load offset=24 align=1
                (local.get 0)))
            (i32.load offset=48 align=1
              (local.get 0)))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 38))
    (i32.store offset=144 align=1
      (local.get 1)
      (i32.add
        (local.get 38)
        (i32.const 1859775393)))
    (local.set 39
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.load offset=28 align=1
                (local.get 0)))
            (i32.load offset=52 align=1
              (local.get 0)))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 39))
    (i32.store offset=148 align=1
      (local.get 1)
      (i32.add
        (local.get 39)
        (i32.const 1859775393)))
    (local.set 40
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.load offset=32 align=1
                (local.get 0)))
            (i32.load offset=56 align=1
              (local.get 0)))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 40))
    (i32.store offset=152 align=1
      (local.get 1)
      (i32.add
        (local.get 40)
        (i32.const 1859775393)))
    (local.set 41
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.load offset=36 align=1
                (local.get 0)))
            (i32.load offset=60 align=1
              (local.get 0)))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 41))
    (i32.store offset=156 align=1
      (local.get 1)
      (i32.add
        (local.get 41)
        (i32.const 1859775393)))
    (local.set 42
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.load offset=40 align=1
                (local.get 0)))
            (i32.load align=1
              (local.get 0)))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 42))
    (i32.store offset=160 align=1
      (local.get 1)
      (i32.add
        (local.get 42)
        (i32.const -1894007588)))
    (local.set 43
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.load offset=44 align=1
                (local.get 0)))
            (i32.load offset=4 align=1
              (local.get 0)))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 43))
    (i32.store offset=164 align=1
      (local.get 1)
      (i32.add
        (local.get 43)
        (i32.const -1894007588)))
    (local.set 44
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.load offset=48 align=1
                (local.get 0)))
            (i32.load offset=8 align=1
              (local.get 0)))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 44))
    (i32.store offset=168 align=1
      (local.get 1)
      (i32.add
        (local.get 44)
        (i32.const -1894007588)))
    (local.set 45
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.load offset=52 align=1
                (local.get 0)))
            (i32.load offset=12 align=1
              (local.get 0)))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 45))
    (i32.store offset=172 align=1
      (local.get 1)
      (i32.add
        (local.get 45)
        (i32.const -1894007588)))
    (local.set 46
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.load offset=56 align=1
                (local.get 0)))
            (i32.load offset=16 align=1
              (local.get 0)))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 46))
    (i32.store offset=176 align=1
      (local.get 1)
      (i32.add
        (local.get 46)
        (i32.const -1894007588)))
    (local.set 47
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.load offset=60 align=1
                (local.get 0)))
            (i32.load offset=20 align=1
              (local.get 0)))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 47))
    (i32.store offset=180 align=1
      (local.get 1)
      (i32.add
        (local.get 47)
        (i32.const -1894007588)))
    (local.set 48
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.load align=1
                (local.get 0)))
            (i32.load offset=24 align=1
              (local.get 0)))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 48))
    (i32.store offset=184 align=1
      (local.get 1)
      (i32.add
        (local.get 48)
        (i32.const -1894007588)))
    (local.set 49
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.load offset=4 align=1
                (local.get 0)))
            (i32.load offset=28 align=1
              (local.get 0)))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 49))
    (i32.store offset=188 align=1
      (local.get 1)
      (i32.add
        (local.get 49)
        (i32.const -1894007588)))
    (local.set 50
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load align=1
                (local.get 0))
              (i32.load offset=8 align=1
                (local.get 0)))
            (i32.load offset=32 align=1
              (local.get 0)))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store align=1
      (local.get 0)
      (local.get 50))
    (i32.store offset=192 align=1
      (local.get 1)
      (i32.add
        (local.get 50)
        (i32.const -1894007588)))
    (local.set 51
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.load offset=12 align=1
                (local.get 0)))
            (i32.load offset=36 align=1
              (local.get 0)))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 51))
    (i32.store offset=196 align=1
      (local.get 1)
      (i32.add
        (local.get 51)
        (i32.const -1894007588)))
    (local.set 52
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.load offset=16 align=1
                (local.get 0)))
            (i32.load offset=40 align=1
              (local.get 0)))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 52))
    (i32.store offset=200 align=1
      (local.get 1)
      (i32.add
        (local.get 52)
        (i32.const -1894007588)))
    (local.set 53
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.load offset=20 align=1
                (local.get 0)))
            (i32.load offset=44 align=1
              (local.get 0)))
          (i32.load align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 53))
    (i32.store offset=204 align=1
      (local.get 1)
      (i32.add
        (local.get 53)
        (i32.const -1894007588)))
    (local.set 54
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.load offset=24 align=1
                (local.get 0)))
            (i32.load offset=48 align=1
              (local.get 0)))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 54))
    (i32.store offset=208 align=1
      (local.get 1)
      (i32.add
        (local.get 54)
        (i32.const -1894007588)))
    (local.set 55
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.load offset=28 align=1
                (local.get 0)))
            (i32.load offset=52 align=1
              (local.get 0)))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 55))
    (i32.store offset=212 align=1
      (local.get 1)
      (i32.add
        (local.get 55)
        (i32.const -1894007588)))
    (local.set 56
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.load offset=32 align=1
                (local.get 0)))
            (i32.load offset=56 align=1
              (local.get 0)))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 56))
    (i32.store offset=216 align=1
      (local.get 1)
      (i32.add
        (local.get 56)
        (i32.const -1894007588)))
    (local.set 57
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.load offset=36 align=1
                (local.get 0)))
            (i32.load offset=60 align=1
              (local.get 0)))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 57))
    (i32.store offset=220 align=1
      (local.get 1)
      (i32.add
        (local.get 57)
        (i32.const -1894007588)))
    (local.set 58
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.load offset=40 align=1
                (local.get 0)))
            (i32.load align=1
              (local.get 0)))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 58))
    (i32.store offset=224 align=1
      (local.get 1)
      (i32.add
        (local.get 58)
        (i32.const -1894007588)))
    (local.set 59
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.load offset=44 align=1
                (local.get 0)))
            (i32.load offset=4 align=1
              (local.get 0)))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 59))
    (i32.store offset=228 align=1
      (local.get 1)
      (i32.add
        (local.get 59)
        (i32.const -1894007588)))
    (local.set 60
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.load offset=48 align=1
                (local.get 0)))
            (i32.load offset=8 align=1
              (local.get 0)))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 60))
    (i32.store offset=232 align=1
      (local.get 1)
      (i32.add
        (local.get 60)
        (i32.const -1894007588)))
    (local.set 61
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.load offset=52 align=1
                (local.get 0)))
            (i32.load offset=12 align=1
              (local.get 0)))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 61))
    (i32.store offset=236 align=1
      (local.get 1)
      (i32.add
        (local.get 61)
        (i32.const -1894007588)))
    (local.set 62
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.load offset=56 align=1
                (local.get 0)))
            (i32.load offset=16 align=1
              (local.get 0)))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 62))
    (i32.store offset=240 align=1
      (local.get 1)
      (i32.add
        (local.get 62)
        (i32.const -899497514)))
    (local.set 63
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.load offset=60 align=1
                (local.get 0)))
            (i32.load offset=20 align=1
              (local.get 0)))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 63))
    (i32.store offset=244 align=1
      (local.get 1)
      (i32.add
        (local.get 63)
        (i32.const -899497514)))
    (local.set 64
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.load align=1
                (local.get 0)))
            (i32.load offset=24 align=1
              (local.get 0)))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 64))
    (i32.store offset=248 align=1
      (local.get 1)
      (i32.add
        (local.get 64)
        (i32.const -899497514)))
    (local.set 65
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.load offset=4 align=1
                (local.get 0)))
            (i32.load offset=28 align=1
              (local.get 0)))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 65))
    (i32.store offset=252 align=1
      (local.get 1)
      (i32.add
        (local.get 65)
        (i32.const -899497514)))
    (local.set 66
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load align=1
                (local.get 0))
              (i32.load offset=8 align=1
                (local.get 0)))
            (i32.load offset=32 align=1
              (local.get 0)))
          (i32.load offset=52 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store align=1
      (local.get 0)
      (local.get 66))
    (i32.store offset=256 align=1
      (local.get 1)
      (i32.add
        (local.get 66)
        (i32.const -899497514)))
    (local.set 67
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=4 align=1
                (local.get 0))
              (i32.load offset=12 align=1
                (local.get 0)))
            (i32.load offset=36 align=1
              (local.get 0)))
          (i32.load offset=56 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=4 align=1
      (local.get 0)
      (local.get 67))
    (i32.store offset=260 align=1
      (local.get 1)
      (i32.add
        (local.get 67)
        (i32.const -899497514)))
    (local.set 68
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=8 align=1
                (local.get 0))
              (i32.load offset=16 align=1
                (local.get 0)))
            (i32.load offset=40 align=1
              (local.get 0)))
          (i32.load offset=60 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=8 align=1
      (local.get 0)
      (local.get 68))
    (i32.store offset=264 align=1
      (local.get 1)
      (i32.add
        (local.get 68)
        (i32.const -899497514)))
    (local.set 69
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=12 align=1
                (local.get 0))
              (i32.load offset=20 align=1
                (local.get 0)))
            (i32.load offset=44 align=1
              (local.get 0)))
          (i32.load align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=12 align=1
      (local.get 0)
      (local.get 69))
    (i32.store offset=268 align=1
      (local.get 1)
      (i32.add
        (local.get 69)
        (i32.const -899497514)))
    (local.set 70
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=16 align=1
                (local.get 0))
              (i32.load offset=24 align=1
                (local.get 0)))
            (i32.load offset=48 align=1
              (local.get 0)))
          (i32.load offset=4 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=16 align=1
      (local.get 0)
      (local.get 70))
    (i32.store offset=272 align=1
      (local.get 1)
      (i32.add
        (local.get 70)
        (i32.const -899497514)))
    (local.set 71
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=20 align=1
                (local.get 0))
              (i32.load offset=28 align=1
                (local.get 0)))
            (i32.load offset=52 align=1
              (local.get 0)))
          (i32.load offset=8 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=20 align=1
      (local.get 0)
      (local.get 71))
    (i32.store offset=276 align=1
      (local.get 1)
      (i32.add
        (local.get 71)
        (i32.const -899497514)))
    (local.set 72
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=24 align=1
                (local.get 0))
              (i32.load offset=32 align=1
                (local.get 0)))
            (i32.load offset=56 align=1
              (local.get 0)))
          (i32.load offset=12 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=24 align=1
      (local.get 0)
      (local.get 72))
    (i32.store offset=280 align=1
      (local.get 1)
      (i32.add
        (local.get 72)
        (i32.const -899497514)))
    (local.set 73
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=28 align=1
                (local.get 0))
              (i32.load offset=36 align=1
                (local.get 0)))
            (i32.load offset=60 align=1
              (local.get 0)))
          (i32.load offset=16 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=28 align=1
      (local.get 0)
      (local.get 73))
    (i32.store offset=284 align=1
      (local.get 1)
      (i32.add
        (local.get 73)
        (i32.const -899497514)))
    (local.set 74
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=32 align=1
                (local.get 0))
              (i32.load offset=40 align=1
                (local.get 0)))
            (i32.load align=1
              (local.get 0)))
          (i32.load offset=20 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=32 align=1
      (local.get 0)
      (local.get 74))
    (i32.store offset=288 align=1
      (local.get 1)
      (i32.add
        (local.get 74)
        (i32.const -899497514)))
    (local.set 75
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=36 align=1
                (local.get 0))
              (i32.load offset=44 align=1
                (local.get 0)))
            (i32.load offset=4 align=1
              (local.get 0)))
          (i32.load offset=24 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=36 align=1
      (local.get 0)
      (local.get 75))
    (i32.store offset=292 align=1
      (local.get 1)
      (i32.add
        (local.get 75)
        (i32.const -899497514)))
    (local.set 76
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=40 align=1
                (local.get 0))
              (i32.load offset=48 align=1
                (local.get 0)))
            (i32.load offset=8 align=1
              (local.get 0)))
          (i32.load offset=28 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=40 align=1
      (local.get 0)
      (local.get 76))
    (i32.store offset=296 align=1
      (local.get 1)
      (i32.add
        (local.get 76)
        (i32.const -899497514)))
    (local.set 77
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=44 align=1
                (local.get 0))
              (i32.load offset=52 align=1
                (local.get 0)))
            (i32.load offset=12 align=1
              (local.get 0)))
          (i32.load offset=32 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=44 align=1
      (local.get 0)
      (local.get 77))
    (i32.store offset=300 align=1
      (local.get 1)
      (i32.add
        (local.get 77)
        (i32.const -899497514)))
    (local.set 78
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=48 align=1
                (local.get 0))
              (i32.load offset=56 align=1
                (local.get 0)))
            (i32.load offset=16 align=1
              (local.get 0)))
          (i32.load offset=36 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=48 align=1
      (local.get 0)
      (local.get 78))
    (i32.store offset=304 align=1
      (local.get 1)
      (i32.add
        (local.get 78)
        (i32.const -899497514)))
    (local.set 79
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=52 align=1
                (local.get 0))
              (i32.load offset=60 align=1
                (local.get 0)))
            (i32.load offset=20 align=1
              (local.get 0)))
          (i32.load offset=40 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=52 align=1
      (local.get 0)
      (local.get 79))
    (i32.store offset=308 align=1
      (local.get 1)
      (i32.add
        (local.get 79)
        (i32.const -899497514)))
    (local.set 80
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=56 align=1
                (local.get 0))
              (i32.load align=1
                (local.get 0)))
            (i32.load offset=24 align=1
              (local.get 0)))
          (i32.load offset=44 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=56 align=1
      (local.get 0)
      (local.get 80))
    (i32.store offset=312 align=1
      (local.get 1)
      (i32.add
        (local.get 80)
        (i32.const -899497514)))
    (local.set 81
      (i32.rotl
        (i32.xor
          (i32.xor
            (i32.xor
              (i32.load offset=60 align=1
                (local.get 0))
              (i32.load offset=4 align=1
                (local.get 0)))
            (i32.load offset=28 align=1
              (local.get 0)))
          (i32.load offset=48 align=1
            (local.get 0)))
        (i32.const 1)))
    (i32.store offset=60 align=1
      (local.get 0)
      (local.get 81))
    (i32.store offset=316 align=1
      (local.get 1)
      (i32.add
        (local.get 81)
        (i32.const -899497514))))
  (func (;1;) (export "replay") (type 1) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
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
    (loop  ;; label = @1
      (local.set 7
        (i32.add
          (i32.add
            (i32.add
              (i32.load align=1
                (local.get 0))
              (local.get 6))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 4)
                  (local.get 5))
                (local.get 3))
              (local.get 5)))
          (i32.rotl
            (local.get 2)
            (i32.const 5))))
      (local.set 8
        (i32.rotl
          (local.get 3)
          (i32.const 30)))
      (local.set 9
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=4 align=1
                (local.get 0))
              (local.get 5))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 8)
                  (local.get 4))
                (local.get 2))
              (local.get 4)))
          (i32.rotl
            (local.get 7)
            (i32.const 5))))
      (local.set 10
        (i32.rotl
          (local.get 2)
          (i32.const 30)))
      (local.set 11
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=8 align=1
                (local.get 0))
              (local.get 4))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 10)
                  (local.get 8))
                (local.get 7))
              (local.get 8)))
          (i32.rotl
            (local.get 9)
            (i32.const 5))))
      (local.set 12
        (i32.rotl
          (local.get 7)
          (i32.const 30)))
      (local.set 13
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=12 align=1
                (local.get 0))
              (local.get 8))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 12)
                  (local.get 10))
                (local.get 9))
              (local.get 10)))
          (i32.rotl
            (local.get 11)
            (i32.const 5))))
      (local.set 14
        (i32.rotl
          (local.get 9)
          (i32.const 30)))
      (local.set 15
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=16 align=1
                (local.get 0))
              (local.get 10))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 14)
                  (local.get 12))
                (local.get 11))
              (local.get 12)))
          (i32.rotl
            (local.get 13)
            (i32.const 5))))
      (local.set 16
        (i32.rotl
          (local.get 11)
          (i32.const 30)))
      (local.set 17
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=20 align=1
                (local.get 0))
              (local.get 12))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 16)
                  (local.get 14))
                (local.get 13))
              (local.get 14)))
          (i32.rotl
            (local.get 15)
            (i32.const 5))))
      (local.set 18
        (i32.rotl
          (local.get 13)
          (i32.const 30)))
      (local.set 19
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=24 align=1
                (local.get 0))
              (local.get 14))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 18)
                  (local.get 16))
                (local.get 15))
              (local.get 16)))
          (i32.rotl
            (local.get 17)
            (i32.const 5))))
      (local.set 20
        (i32.rotl
          (local.get 15)
          (i32.const 30)))
      (local.set 21
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=28 align=1
                (local.get 0))
              (local.get 16))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 20)
                  (local.get 18))
                (local.get 17))
              (local.get 18)))
          (i32.rotl
            (local.get 19)
            (i32.const 5))))
      (local.set 22
        (i32.rotl
          (local.get 17)
          (i32.const 30)))
      (local.set 23
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=32 align=1
                (local.get 0))
              (local.get 18))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 22)
                  (local.get 20))
                (local.get 19))
              (local.get 20)))
          (i32.rotl
            (local.get 21)
            (i32.const 5))))
      (local.set 24
        (i32.rotl
          (local.get 19)
          (i32.const 30)))
      (local.set 25
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=36 align=1
                (local.get 0))
              (local.get 20))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 24)
                  (local.get 22))
                (local.get 21))
              (local.get 22)))
          (i32.rotl
            (local.get 23)
            (i32.const 5))))
      (local.set 26
        (i32.rotl
          (local.get 21)
          (i32.const 30)))
      (local.set 27
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=40 align=1
                (local.get 0))
              (local.get 22))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 26)
                  (local.get 24))
                (local.get 23))
              (local.get 24)))
          (i32.rotl
            (local.get 25)
            (i32.const 5))))
      (local.set 28
        (i32.rotl
          (local.get 23)
          (i32.const 30)))
      (local.set 29
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=44 align=1
                (local.get 0))
              (local.get 24))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 28)
                  (local.get 26))
                (local.get 25))
              (local.get 26)))
          (i32.rotl
            (local.get 27)
            (i32.const 5))))
      (local.set 30
        (i32.rotl
          (local.get 25)
          (i32.const 30)))
      (local.set 31
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=48 align=1
                (local.get 0))
              (local.get 26))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 30)
                  (local.get 28))
                (local.get 27))
              (local.get 28)))
          (i32.rotl
            (local.get 29)
            (i32.const 5))))
      (local.set 32
        (i32.rotl
          (local.get 27)
          (i32.const 30)))
      (local.set 33
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=52 align=1
                (local.get 0))
              (local.get 28))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 32)
                  (local.get 30))
                (local.get 29))
              (local.get 30)))
          (i32.rotl
            (local.get 31)
            (i32.const 5))))
      (local.set 34
        (i32.rotl
          (local.get 29)
          (i32.const 30)))
      (local.set 35
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=56 align=1
                (local.get 0))
              (local.get 30))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 34)
                  (local.get 32))
                (local.get 31))
              (local.get 32)))
          (i32.rotl
            (local.get 33)
            (i32.const 5))))
      (local.set 36
        (i32.rotl
          (local.get 31)
          (i32.const 30)))
      (local.set 37
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=60 align=1
                (local.get 0))
              (local.get 32))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 36)
                  (local.get 34))
                (local.get 33))
              (local.get 34)))
          (i32.rotl
            (local.get 35)
            (i32.const 5))))
      (local.set 38
        (i32.rotl
          (local.get 33)
          (i32.const 30)))
      (local.set 39
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=64 align=1
                (local.get 0))
              (local.get 34))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 38)
                  (local.get 36))
                (local.get 35))
              (local.get 36)))
          (i32.rotl
            (local.get 37)
            (i32.const 5))))
      (local.set 40
        (i32.rotl
          (local.get 35)
          (i32.const 30)))
      (local.set 41
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=68 align=1
                (local.get 0))
              (local.get 36))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 40)
                  (local.get 38))
                (local.get 37))
              (local.get 38)))
          (i32.rotl
            (local.get 39)
            (i32.const 5))))
      (local.set 42
        (i32.rotl
          (local.get 37)
          (i32.const 30)))
      (local.set 43
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=72 align=1
                (local.get 0))
              (local.get 38))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 42)
                  (local.get 40))
                (local.get 39))
              (local.get 40)))
          (i32.rotl
            (local.get 41)
            (i32.const 5))))
      (local.set 44
        (i32.rotl
          (local.get 39)
          (i32.const 30)))
      (local.set 45
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=76 align=1
                (local.get 0))
              (local.get 40))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 44)
                  (local.get 42))
                (local.get 41))
              (local.get 42)))
          (i32.rotl
            (local.get 43)
            (i32.const 5))))
      (local.set 46
        (i32.rotl
          (local.get 41)
          (i32.const 30)))
      (local.set 47
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=80 align=1
                (local.get 0))
              (local.get 42))
            (i32.xor
              (i32.xor
                (local.get 44)
                (local.get 46))
              (local.get 43)))
          (i32.rotl
            (local.get 45)
            (i32.const 5))))
      (local.set 48
        (i32.rotl
          (local.get 43)
          (i32.const 30)))
      (local.set 49
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=84 align=1
                (local.get 0))
              (local.get 44))
            (i32.xor
              (i32.xor
                (local.get 46)
                (local.get 48))
              (local.get 45)))
          (i32.rotl
            (local.get 47)
            (i32.const 5))))
      (local.set 50
        (i32.rotl
          (local.get 45)
          (i32.const 30)))
      (local.set 51
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=88 align=1
                (local.get 0))
              (local.get 46))
            (i32.xor
              (i32.xor
                (local.get 48)
                (local.get 50))
              (local.get 47)))
          (i32.rotl
            (local.get 49)
            (i32.const 5))))
      (local.set 52
        (i32.rotl
          (local.get 47)
          (i32.const 30)))
      (local.set 53
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=92 align=1
                (local.get 0))
              (local.get 48))
            (i32.xor
              (i32.xor
                (local.get 50)
                (local.get 52))
              (local.get 49)))
          (i32.rotl
            (local.get 51)
            (i32.const 5))))
      (local.set 54
        (i32.rotl
          (local.get 49)
          (i32.const 30)))
      (local.set 55
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=96 align=1
                (local.get 0))
              (local.get 50))
            (i32.xor
              (i32.xor
                (local.get 52)
                (local.get 54))
              (local.get 51)))
          (i32.rotl
            (local.get 53)
            (i32.const 5))))
      (local.set 56
        (i32.rotl
          (local.get 51)
          (i32.const 30)))
      (local.set 57
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=100 align=1
                (local.get 0))
              (local.get 52))
            (i32.xor
              (i32.xor
                (local.get 54)
                (local.get 56))
              (local.get 53)))
          (i32.rotl
            (local.get 55)
            (i32.const 5))))
      (local.set 58
        (i32.rotl
          (local.get 53)
          (i32.const 30)))
      (local.set 59
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=104 align=1
                (local.get 0))
              (local.get 54))
            (i32.xor
              (i32.xor
                (local.get 56)
                (local.get 58))
              (local.get 55)))
          (i32.rotl
            (local.get 57)
            (i32.const 5))))
      (local.set 60
        (i32.rotl
          (local.get 55)
          (i32.const 30)))
      (local.set 61
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=108 align=1
                (local.get 0))
              (local.get 56))
            (i32.xor
              (i32.xor
                (local.get 58)
                (local.get 60))
              (local.get 57)))
          (i32.rotl
            (local.get 59)
            (i32.const 5))))
      (local.set 62
        (i32.rotl
          (local.get 57)
          (i32.const 30)))
      (local.set 63
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=112 align=1
                (local.get 0))
              (local.get 58))
            (i32.xor
              (i32.xor
                (local.get 60)
                (local.get 62))
              (local.get 59)))
          (i32.rotl
            (local.get 61)
            (i32.const 5))))
      (local.set 64
        (i32.rotl
          (local.get 59)
          (i32.const 30)))
      (local.set 65
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=116 align=1
                (local.get 0))
              (local.get 60))
            (i32.xor
              (i32.xor
                (local.get 62)
                (local.get 64))
              (local.get 61)))
          (i32.rotl
            (local.get 63)
            (i32.const 5))))
      (local.set 66
        (i32.rotl
          (local.get 61)
          (i32.const 30)))
      (local.set 67
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=120 align=1
                (local.get 0))
              (local.get 62))
            (i32.xor
              (i32.xor
                (local.get 64)
                (local.get 66))
              (local.get 63)))
          (i32.rotl
            (local.get 65)
            (i32.const 5))))
      (local.set 68
        (i32.rotl
          (local.get 63)
          (i32.const 30)))
      (local.set 69
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=124 align=1
                (local.get 0))
              (local.get 64))
            (i32.xor
              (i32.xor
                (local.get 66)
                (local.get 68))
              (local.get 65)))
          (i32.rotl
            (local.get 67)
            (i32.const 5))))
      (local.set 70
        (i32.rotl
          (local.get 65)
          (i32.const 30)))
      (local.set 71
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=128 align=1
                (local.get 0))
              (local.get 66))
            (i32.xor
              (i32.xor
                (local.get 68)
                (local.get 70))
              (local.get 67)))
          (i32.rotl
            (local.get 69)
            (i32.const 5))))
      (local.set 72
        (i32.rotl
          (local.get 67)
          (i32.const 30)))
      (local.set 73
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=132 align=1
                (local.get 0))
              (local.get 68))
            (i32.xor
              (i32.xor
                (local.get 70)
                (local.get 72))
              (local.get 69)))
          (i32.rotl
            (local.get 71)
            (i32.const 5))))
      (local.set 74
        (i32.rotl
          (local.get 69)
          (i32.const 30)))
      (local.set 75
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=136 align=1
                (local.get 0))
              (local.get 70))
            (i32.xor
              (i32.xor
                (local.get 72)
                (local.get 74))
              (local.get 71)))
          (i32.rotl
            (local.get 73)
            (i32.const 5))))
      (local.set 76
        (i32.rotl
          (local.get 71)
          (i32.const 30)))
      (local.set 77
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=140 align=1
                (local.get 0))
              (local.get 72))
            (i32.xor
              (i32.xor
                (local.get 74)
                (local.get 76))
              (local.get 73)))
          (i32.rotl
            (local.get 75)
            (i32.const 5))))
      (local.set 78
        (i32.rotl
          (local.get 73)
          (i32.const 30)))
      (local.set 79
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=144 align=1
                (local.get 0))
              (local.get 74))
            (i32.xor
              (i32.xor
                (local.get 76)
                (local.get 78))
              (local.get 75)))
          (i32.rotl
            (local.get 77)
            (i32.const 5))))
      (local.set 80
        (i32.rotl
          (local.get 75)
          (i32.const 30)))
      (local.set 81
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=148 align=1
                (local.get 0))
              (local.get 76))
            (i32.xor
              (i32.xor
                (local.get 78)
                (local.get 80))
              (local.get 77)))
          (i32.rotl
            (local.get 79)
            (i32.const 5))))
      (local.set 82
        (i32.rotl
          (local.get 77)
          (i32.const 30)))
      (local.set 83
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=152 align=1
                (local.get 0))
              (local.get 78))
            (i32.xor
              (i32.xor
                (local.get 80)
                (local.get 82))
              (local.get 79)))
          (i32.rotl
            (local.get 81)
            (i32.const 5))))
      (local.set 84
        (i32.rotl
          (local.get 79)
          (i32.const 30)))
      (local.set 85
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=156 align=1
                (local.get 0))
              (local.get 80))
            (i32.xor
              (i32.xor
                (local.get 82)
                (local.get 84))
              (local.get 81)))
          (i32.rotl
            (local.get 83)
            (i32.const 5))))
      (local.set 86
        (i32.rotl
          (local.get 81)
          (i32.const 30)))
      (local.set 87
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=160 align=1
                (local.get 0))
              (local.get 82))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 83)
                  (local.get 86))
                (i32.xor
                  (local.get 86)
                  (local.get 84)))
              (local.get 86)))
          (i32.rotl
            (local.get 85)
            (i32.const 5))))
      (local.set 88
        (i32.rotl
          (local.get 83)
          (i32.const 30)))
      (local.set 89
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=164 align=1
                (local.get 0))
              (local.get 84))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 85)
                  (local.get 88))
                (i32.xor
                  (local.get 88)
                  (local.get 86)))
              (local.get 88)))
          (i32.rotl
            (local.get 87)
            (i32.const 5))))
      (local.set 90
        (i32.rotl
          (local.get 85)
          (i32.const 30)))
      (local.set 91
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=168 align=1
                (local.get 0))
              (local.get 86))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 87)
                  (local.get 90))
                (i32.xor
                  (local.get 90)
                  (local.get 88)))
              (local.get 90)))
          (i32.rotl
            (local.get 89)
            (i32.const 5))))
      (local.set 92
        (i32.rotl
          (local.get 87)
          (i32.const 30)))
      (local.set 93
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=172 align=1
                (local.get 0))
              (local.get 88))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 89)
                  (local.get 92))
                (i32.xor
                  (local.get 92)
                  (local.get 90)))
              (local.get 92)))
          (i32.rotl
            (local.get 91)
            (i32.const 5))))
      (local.set 94
        (i32.rotl
          (local.get 89)
          (i32.const 30)))
      (local.set 95
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=176 align=1
                (local.get 0))
              (local.get 90))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 91)
                  (local.get 94))
                (i32.xor
                  (local.get 94)
                  (local.get 92)))
              (local.get 94)))
          (i32.rotl
            (local.get 93)
            (i32.const 5))))
      (local.set 96
        (i32.rotl
          (local.get 91)
          (i32.const 30)))
      (local.set 97
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=180 align=1
                (local.get 0))
              (local.get 92))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 93)
                  (local.get 96))
                (i32.xor
                  (local.get 96)
                  (local.get 94)))
              (local.get 96)))
          (i32.rotl
            (local.get 95)
            (i32.const 5))))
      (local.set 98
        (i32.rotl
          (local.get 93)
          (i32.const 30)))
      (local.set 99
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=184 align=1
                (local.get 0))
              (local.get 94))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 95)
                  (local.get 98))
                (i32.xor
                  (local.get 98)
                  (local.get 96)))
              (local.get 98)))
          (i32.rotl
            (local.get 97)
            (i32.const 5))))
      (local.set 100
        (i32.rotl
          (local.get 95)
          (i32.const 30)))
      (local.set 101
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=188 align=1
                (local.get 0))
              (local.get 96))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 97)
                  (local.get 100))
                (i32.xor
                  (local.get 100)
                  (local.get 98)))
              (local.get 100)))
          (i32.rotl
            (local.get 99)
            (i32.const 5))))
      (local.set 102
        (i32.rotl
          (local.get 97)
          (i32.const 30)))
      (local.set 103
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=192 align=1
                (local.get 0))
              (local.get 98))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 99)
                  (local.get 102))
                (i32.xor
                  (local.get 102)
                  (local.get 100)))
              (local.get 102)))
          (i32.rotl
            (local.get 101)
            (i32.const 5))))
      (local.set 104
        (i32.rotl
          (local.get 99)
          (i32.const 30)))
      (local.set 105
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=196 align=1
                (local.get 0))
              (local.get 100))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 101)
                  (local.get 104))
                (i32.xor
                  (local.get 104)
                  (local.get 102)))
              (local.get 104)))
          (i32.rotl
            (local.get 103)
            (i32.const 5))))
      (local.set 106
        (i32.rotl
          (local.get 101)
          (i32.const 30)))
      (local.set 107
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=200 align=1
                (local.get 0))
              (local.get 102))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 103)
                  (local.get 106))
                (i32.xor
                  (local.get 106)
                  (local.get 104)))
              (local.get 106)))
          (i32.rotl
            (local.get 105)
            (i32.const 5))))
      (local.set 108
        (i32.rotl
          (local.get 103)
          (i32.const 30)))
      (local.set 109
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=204 align=1
                (local.get 0))
              (local.get 104))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 105)
                  (local.get 108))
                (i32.xor
                  (local.get 108)
                  (local.get 106)))
              (local.get 108)))
          (i32.rotl
            (local.get 107)
            (i32.const 5))))
      (local.set 110
        (i32.rotl
          (local.get 105)
          (i32.const 30)))
      (local.set 111
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=208 align=1
                (local.get 0))
              (local.get 106))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 107)
                  (local.get 110))
                (i32.xor
                  (local.get 110)
                  (local.get 108)))
              (local.get 110)))
          (i32.rotl
            (local.get 109)
            (i32.const 5))))
      (local.set 112
        (i32.rotl
          (local.get 107)
          (i32.const 30)))
      (local.set 113
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=212 align=1
                (local.get 0))
              (local.get 108))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 109)
                  (local.get 112))
                (i32.xor
                  (local.get 112)
                  (local.get 110)))
              (local.get 112)))
          (i32.rotl
            (local.get 111)
            (i32.const 5))))
      (local.set 114
        (i32.rotl
          (local.get 109)
          (i32.const 30)))
      (local.set 115
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=216 align=1
                (local.get 0))
              (local.get 110))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 111)
                  (local.get 114))
                (i32.xor
                  (local.get 114)
                  (local.get 112)))
              (local.get 114)))
          (i32.rotl
            (local.get 113)
            (i32.const 5))))
      (local.set 116
        (i32.rotl
          (local.get 111)
          (i32.const 30)))
      (local.set 117
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=220 align=1
                (local.get 0))
              (local.get 112))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 113)
                  (local.get 116))
                (i32.xor
                  (local.get 116)
                  (local.get 114)))
              (local.get 116)))
          (i32.rotl
            (local.get 115)
            (i32.const 5))))
      (local.set 118
        (i32.rotl
          (local.get 113)
          (i32.const 30)))
      (local.set 119
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=224 align=1
                (local.get 0))
              (local.get 114))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 115)
                  (local.get 118))
                (i32.xor
                  (local.get 118)
                  (local.get 116)))
              (local.get 118)))
          (i32.rotl
            (local.get 117)
            (i32.const 5))))
      (local.set 120
        (i32.rotl
          (local.get 115)
          (i32.const 30)))
      (local.set 121
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=228 align=1
                (local.get 0))
              (local.get 116))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 117)
                  (local.get 120))
                (i32.xor
                  (local.get 120)
                  (local.get 118)))
              (local.get 120)))
          (i32.rotl
            (local.get 119)
            (i32.const 5))))
      (local.set 122
        (i32.rotl
          (local.get 117)
          (i32.const 30)))
      (local.set 123
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=232 align=1
                (local.get 0))
              (local.get 118))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 119)
                  (local.get 122))
                (i32.xor
                  (local.get 122)
                  (local.get 120)))
              (local.get 122)))
          (i32.rotl
            (local.get 121)
            (i32.const 5))))
      (local.set 124
        (i32.rotl
          (local.get 119)
          (i32.const 30)))
      (local.set 125
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=236 align=1
                (local.get 0))
              (local.get 120))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 121)
                  (local.get 124))
                (i32.xor
                  (local.get 124)
                  (local.get 122)))
              (local.get 124)))
          (i32.rotl
            (local.get 123)
            (i32.const 5))))
      (local.set 126
        (i32.rotl
          (local.get 121)
          (i32.const 30)))
      (local.set 127
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=240 align=1
                (local.get 0))
              (local.get 122))
            (i32.xor
              (i32.xor
                (local.get 124)
                (local.get 126))
              (local.get 123)))
          (i32.rotl
            (local.get 125)
            (i32.const 5))))
      (local.set 128
        (i32.rotl
          (local.get 123)
          (i32.const 30)))
      (local.set 129
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=244 align=1
                (local.get 0))
              (local.get 124))
            (i32.xor
              (i32.xor
                (local.get 126)
                (local.get 128))
              (local.get 125)))
          (i32.rotl
            (local.get 127)
            (i32.const 5))))
      (local.set 130
        (i32.rotl
          (local.get 125)
          (i32.const 30)))
      (local.set 131
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=248 align=1
                (local.get 0))
              (local.get 126))
            (i32.xor
              (i32.xor
                (local.get 128)
                (local.get 130))
              (local.get 127)))
          (i32.rotl
            (local.get 129)
            (i32.const 5))))
      (local.set 132
        (i32.rotl
          (local.get 127)
          (i32.const 30)))
      (local.set 133
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=252 align=1
                (local.get 0))
              (local.get 128))
            (i32.xor
              (i32.xor
                (local.get 130)
                (local.get 132))
              (local.get 129)))
          (i32.rotl
            (local.get 131)
            (i32.const 5))))
      (local.set 134
        (i32.rotl
          (local.get 129)
          (i32.const 30)))
      (local.set 135
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=256 align=1
                (local.get 0))
              (local.get 130))
            (i32.xor
              (i32.xor
                (local.get 132)
                (local.get 134))
              (local.get 131)))
          (i32.rotl
            (local.get 133)
            (i32.const 5))))
      (local.set 136
        (i32.rotl
          (local.get 131)
          (i32.const 30)))
      (local.set 137
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=260 align=1
                (local.get 0))
              (local.get 132))
            (i32.xor
              (i32.xor
                (local.get 134)
                (local.get 136))
              (local.get 133)))
          (i32.rotl
            (local.get 135)
            (i32.const 5))))
      (local.set 138
        (i32.rotl
          (local.get 133)
          (i32.const 30)))
      (local.set 139
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=264 align=1
                (local.get 0))
              (local.get 134))
            (i32.xor
              (i32.xor
                (local.get 136)
                (local.get 138))
              (local.get 135)))
          (i32.rotl
            (local.get 137)
            (i32.const 5))))
      (local.set 140
        (i32.rotl
          (local.get 135)
          (i32.const 30)))
      (local.set 141
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=268 align=1
                (local.get 0))
              (local.get 136))
            (i32.xor
              (i32.xor
                (local.get 138)
                (local.get 140))
              (local.get 137)))
          (i32.rotl
            (local.get 139)
            (i32.const 5))))
      (local.set 142
        (i32.rotl
          (local.get 137)
          (i32.const 30)))
      (local.set 143
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=272 align=1
                (local.get 0))
              (local.get 138))
            (i32.xor
              (i32.xor
                (local.get 140)
                (local.get 142))
              (local.get 139)))
          (i32.rotl
            (local.get 141)
            (i32.const 5))))
      (local.set 144
        (i32.rotl
          (local.get 139)
          (i32.const 30)))
      (local.set 145
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=276 align=1
                (local.get 0))
              (local.get 140))
            (i32.xor
              (i32.xor
                (local.get 142)
                (local.get 144))
              (local.get 141)))
          (i32.rotl
            (local.get 143)
            (i32.const 5))))
      (local.set 146
        (i32.rotl
          (local.get 141)
          (i32.const 30)))
      (local.set 147
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=280 align=1
                (local.get 0))
              (local.get 142))
            (i32.xor
              (i32.xor
                (local.get 144)
                (local.get 146))
              (local.get 143)))
          (i32.rotl
            (local.get 145)
            (i32.const 5))))
      (local.set 148
        (i32.rotl
          (local.get 143)
          (i32.const 30)))
      (local.set 149
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=284 align=1
                (local.get 0))
              (local.get 144))
            (i32.xor
              (i32.xor
                (local.get 146)
                (local.get 148))
              (local.get 145)))
          (i32.rotl
            (local.get 147)
            (i32.const 5))))
      (local.set 150
        (i32.rotl
          (local.get 145)
          (i32.const 30)))
      (local.set 151
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=288 align=1
                (local.get 0))
              (local.get 146))
            (i32.xor
              (i32.xor
                (local.get 148)
                (local.get 150))
              (local.get 147)))
          (i32.rotl
            (local.get 149)
            (i32.const 5))))
      (local.set 152
        (i32.rotl
          (local.get 147)
          (i32.const 30)))
      (local.set 153
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=292 align=1
                (local.get 0))
              (local.get 148))
            (i32.xor
              (i32.xor
                (local.get 150)
                (local.get 152))
              (local.get 149)))
          (i32.rotl
            (local.get 151)
            (i32.const 5))))
      (local.set 154
        (i32.rotl
          (local.get 149)
          (i32.const 30)))
      (local.set 155
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=296 align=1
                (local.get 0))
              (local.get 150))
            (i32.xor
              (i32.xor
                (local.get 152)
                (local.get 154))
              (local.get 151)))
          (i32.rotl
            (local.get 153)
            (i32.const 5))))
      (local.set 156
        (i32.rotl
          (local.get 151)
          (i32.const 30)))
      (local.set 157
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=300 align=1
                (local.get 0))
              (local.get 152))
            (i32.xor
              (i32.xor
                (local.get 154)
                (local.get 156))
              (local.get 153)))
          (i32.rotl
            (local.get 155)
            (i32.const 5))))
      (local.set 158
        (i32.rotl
          (local.get 153)
          (i32.const 30)))
      (local.set 159
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=304 align=1
                (local.get 0))
              (local.get 154))
            (i32.xor
              (i32.xor
                (local.get 156)
                (local.get 158))
              (local.get 155)))
          (i32.rotl
            (local.get 157)
            (i32.const 5))))
      (local.set 160
        (i32.rotl
          (local.get 155)
          (i32.const 30)))
      (local.set 161
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=308 align=1
                (local.get 0))
              (local.get 156))
            (i32.xor
              (i32.xor
                (local.get 158)
                (local.get 160))
              (local.get 157)))
          (i32.rotl
            (local.get 159)
            (i32.const 5))))
      (local.set 162
        (i32.rotl
          (local.get 157)
          (i32.const 30)))
      (local.set 163
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=312 align=1
                (local.get 0))
              (local.get 158))
            (i32.xor
              (i32.xor
                (local.get 160)
                (local.get 162))
              (local.get 159)))
          (i32.rotl
            (local.get 161)
            (i32.const 5))))
      (local.set 164
        (i32.rotl
          (local.get 159)
          (i32.const 30)))
      (local.set 165
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=316 align=1
                (local.get 0))
              (local.get 160))
            (i32.xor
              (i32.xor
                (local.get 162)
                (local.get 164))
              (local.get 161)))
          (i32.rotl
            (local.get 163)
            (i32.const 5))))
      (local.set 166
        (i32.rotl
          (local.get 161)
          (i32.const 30)))
      (i32.add
        (local.get 2)
        (local.get 165))
      (i32.add
        (local.get 3)
        (local.get 163))
      (i32.add
        (local.get 4)
        (local.get 166))
      (i32.add
        (local.get 5)
        (local.get 164))
      (local.set 6
        (i32.add
          (local.get 6)
          (local.get 162)))
      (local.set 5)
      (local.set 4)
      (local.set 3)
      (local.set 2)
      (local.set 0
        (i32.add
          (local.get 0)
          (i32.const 320)))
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
      (local.get 6))))
