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
    (i32.store offset=8 align=1
      (local.get 1)
      (i32.add
        (local.get 3)
        (i32.const 1518500249)))
    (local.set 4
      (i32.load offset=8 align=1
        (local.get 0)))
    (i32.store offset=16 align=1
      (local.get 1)
      (i32.add
        (local.get 4)
        (i32.const 1518500249)))
    (local.set 5
      (i32.load offset=12 align=1
        (local.get 0)))
    (i32.store offset=24 align=1
      (local.get 1)
      (i32.add
        (local.get 5)
        (i32.const 1518500249)))
    (local.set 6
      (i32.load offset=16 align=1
        (local.get 0)))
    (i32.store offset=32 align=1
      (local.get 1)
      (i32.add
        (local.get 6)
        (i32.const 1518500249)))
    (local.set 7
      (i32.load offset=20 align=1
        (local.get 0)))
    (i32.store offset=40 align=1
      (local.get 1)
      (i32.add
        (local.get 7)
        (i32.const 1518500249)))
    (local.set 8
      (i32.load offset=24 align=1
        (local.get 0)))
    (i32.store offset=48 align=1
      (local.get 1)
      (i32.add
        (local.get 8)
        (i32.const 1518500249)))
    (local.set 9
      (i32.load offset=28 align=1
        (local.get 0)))
    (i32.store offset=56 align=1
      (local.get 1)
      (i32.add
        (local.get 9)
        (i32.const 1518500249)))
    (local.set 10
      (i32.load offset=32 align=1
        (local.get 0)))
    (i32.store offset=64 align=1
      (local.get 1)
      (i32.add
        (local.get 10)
        (i32.const 1518500249)))
    (local.set 11
      (i32.load offset=36 align=1
        (local.get 0)))
    (i32.store offset=72 align=1
      (local.get 1)
      (i32.add
        (local.get 11)
        (i32.const 1518500249)))
    (local.set 12
      (i32.load offset=40 align=1
        (local.get 0)))
    (i32.store offset=80 align=1
      (local.get 1)
      (i32.add
        (local.get 12)
        (i32.const 1518500249)))
    (local.set 13
      (i32.load offset=44 align=1
        (local.get 0)))
    (i32.store offset=88 align=1
      (local.get 1)
      (i32.add
        (local.get 13)
        (i32.const 1518500249)))
    (local.set 14
      (i32.load offset=48 align=1
        (local.get 0)))
    (i32.store offset=96 align=1
      (local.get 1)
      (i32.add
        (local.get 14)
        (i32.const 1518500249)))
    (local.set 15
      (i32.load offset=52 align=1
        (local.get 0)))
    (i32.store offset=104 align=1
      (local.get 1)
      (i32.add
        (local.get 15)
        (i32.const 1518500249)))
    (local.set 16
      (i32.load offset=56 align=1
        (local.get 0)))
    (i32.store offset=112 align=1
      (local.get 1)
      (i32.add
        (local.get 16)
        (i32.const 1518500249)))
    (local.set 17
      (i32.load offset=60 align=1
        (local.get 0)))
    (i32.store offset=120 align=1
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
    (i32.store offset=128 align=1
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
    (i32.store offset=136 align=1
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
    (i32.store offset=144 align=1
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
    (i32.store offset=152 align=1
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
    (i32.store offset=160 align=1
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
    (i32.store offset=168 align=1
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
    (i32.store offset=176 align=1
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
    (i32.store offset=184 align=1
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
    (i32.store offset=192 align=1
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
    (i32.store offset=200 align=1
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
    (i32.store offset=208 align=1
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
    (i32.store offset=216 align=1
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
    (i32.store offset=224 align=1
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
    (i32.store offset=232 align=1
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
    (i32.store offset=240 align=1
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
    (i32.store offset=248 align=1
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
    (i32.store offset=256 align=1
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
    (i32.store offset=264 align=1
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
    (i32.store offset=272 align=1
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
    (i32.store offset=280 align=1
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
    (i32.store offset=288 align=1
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
    (i32.store offset=296 align=1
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
    (i32.store offset=304 align=1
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
    (i32.store offset=312 align=1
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
    (i32.store offset=320 align=1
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
    (i32.store offset=328 align=1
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
    (i32.store offset=336 align=1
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
    (i32.store offset=344 align=1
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
    (i32.store offset=352 align=1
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
    (i32.store offset=360 align=1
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
    (i32.store offset=368 align=1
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
    (i32.store offset=376 align=1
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
    (i32.store offset=384 align=1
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
    (i32.store offset=392 align=1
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
    (i32.store offset=400 align=1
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
    (i32.store offset=408 align=1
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
    (i32.store offset=416 align=1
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
    (i32.store offset=424 align=1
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
    (i32.store offset=432 align=1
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
    (i32.store offset=440 align=1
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
    (i32.store offset=448 align=1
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
    (i32.store offset=456 align=1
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
    (i32.store offset=464 align=1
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
    (i32.store offset=472 align=1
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
    (i32.store offset=480 align=1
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
    (i32.store offset=488 align=1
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
    (i32.store offset=496 align=1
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
    (i32.store offset=504 align=1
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
    (i32.store offset=512 align=1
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
    (i32.store offset=520 align=1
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
    (i32.store offset=528 align=1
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
    (i32.store offset=536 align=1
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
    (i32.store offset=544 align=1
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
    (i32.store offset=552 align=1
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
    (i32.store offset=560 align=1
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
    (i32.store offset=568 align=1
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
    (i32.store offset=576 align=1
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
    (i32.store offset=584 align=1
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
    (i32.store offset=592 align=1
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
    (i32.store offset=600 align=1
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
    (i32.store offset=608 align=1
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
    (i32.store offset=616 align=1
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
    (i32.store offset=624 align=1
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
    (i32.store offset=632 align=1
      (local.get 1)
      (i32.add
        (local.get 81)
        (i32.const -899497514))))
  (func (;1;) (export "replay") (type 1) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
    (local.set 2
      (i32.load align=1
        (i32.const 0)))
    (local.set 3
      (i32.load align=1
        (i32.const 8)))
    (local.set 4
      (i32.load align=1
        (i32.const 16)))
    (local.set 5
      (i32.load align=1
        (i32.const 24)))
    (local.set 6
      (i32.load align=1
        (i32.const 32)))
    (local.set 7
      (i32.load align=1
        (i32.const 4)))
    (local.set 8
      (i32.load align=1
        (i32.const 12)))
    (local.set 9
      (i32.load align=1
        (i32.const 20)))
    (local.set 10
      (i32.load align=1
        (i32.const 28)))
    (local.set 11
      (i32.load align=1
        (i32.const 36)))
    (loop  ;; label = @1
      (local.set 12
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
      (local.set 13
        (i32.rotl
          (local.get 3)
          (i32.const 30)))
      (local.set 14
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=4 align=1
                (local.get 0))
              (local.get 11))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 9)
                  (local.get 10))
                (local.get 8))
              (local.get 10)))
          (i32.rotl
            (local.get 7)
            (i32.const 5))))
      (local.set 15
        (i32.rotl
          (local.get 8)
          (i32.const 30)))
      (local.set 16
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=8 align=1
                (local.get 0))
              (local.get 5))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 13)
                  (local.get 4))
                (local.get 2))
              (local.get 4)))
          (i32.rotl
            (local.get 12)
            (i32.const 5))))
      (local.set 17
        (i32.rotl
          (local.get 2)
          (i32.const 30)))
      (local.set 18
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=12 align=1
                (local.get 0))
              (local.get 10))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 15)
                  (local.get 9))
                (local.get 7))
              (local.get 9)))
          (i32.rotl
            (local.get 14)
            (i32.const 5))))
      (local.set 19
        (i32.rotl
          (local.get 7)
          (i32.const 30)))
      (local.set 20
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=16 align=1
                (local.get 0))
              (local.get 4))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 17)
                  (local.get 13))
                (local.get 12))
              (local.get 13)))
          (i32.rotl
            (local.get 16)
            (i32.const 5))))
      (local.set 21
        (i32.rotl
          (local.get 12)
          (i32.const 30)))
      (local.set 22
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=20 align=1
                (local.get 0))
              (local.get 9))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 19)
                  (local.get 15))
                (local.get 14))
              (local.get 15)))
          (i32.rotl
            (local.get 18)
            (i32.const 5))))
      (local.set 23
        (i32.rotl
          (local.get 14)
          (i32.const 30)))
      (local.set 24
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=24 align=1
                (local.get 0))
              (local.get 13))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 21)
                  (local.get 17))
                (local.get 16))
              (local.get 17)))
          (i32.rotl
            (local.get 20)
            (i32.const 5))))
      (local.set 25
        (i32.rotl
          (local.get 16)
          (i32.const 30)))
      (local.set 26
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=28 align=1
                (local.get 0))
              (local.get 15))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 23)
                  (local.get 19))
                (local.get 18))
              (local.get 19)))
          (i32.rotl
            (local.get 22)
            (i32.const 5))))
      (local.set 27
        (i32.rotl
          (local.get 18)
          (i32.const 30)))
      (local.set 28
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=32 align=1
                (local.get 0))
              (local.get 17))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 25)
                  (local.get 21))
                (local.get 20))
              (local.get 21)))
          (i32.rotl
            (local.get 24)
            (i32.const 5))))
      (local.set 29
        (i32.rotl
          (local.get 20)
          (i32.const 30)))
      (local.set 30
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=36 align=1
                (local.get 0))
              (local.get 19))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 27)
                  (local.get 23))
                (local.get 22))
              (local.get 23)))
          (i32.rotl
            (local.get 26)
            (i32.const 5))))
      (local.set 31
        (i32.rotl
          (local.get 22)
          (i32.const 30)))
      (local.set 32
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=40 align=1
                (local.get 0))
              (local.get 21))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 29)
                  (local.get 25))
                (local.get 24))
              (local.get 25)))
          (i32.rotl
            (local.get 28)
            (i32.const 5))))
      (local.set 33
        (i32.rotl
          (local.get 24)
          (i32.const 30)))
      (local.set 34
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=44 align=1
                (local.get 0))
              (local.get 23))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 31)
                  (local.get 27))
                (local.get 26))
              (local.get 27)))
          (i32.rotl
            (local.get 30)
            (i32.const 5))))
      (local.set 35
        (i32.rotl
          (local.get 26)
          (i32.const 30)))
      (local.set 36
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=48 align=1
                (local.get 0))
              (local.get 25))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 33)
                  (local.get 29))
                (local.get 28))
              (local.get 29)))
          (i32.rotl
            (local.get 32)
            (i32.const 5))))
      (local.set 37
        (i32.rotl
          (local.get 28)
          (i32.const 30)))
      (local.set 38
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=52 align=1
                (local.get 0))
              (local.get 27))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 35)
                  (local.get 31))
                (local.get 30))
              (local.get 31)))
          (i32.rotl
            (local.get 34)
            (i32.const 5))))
      (local.set 39
        (i32.rotl
          (local.get 30)
          (i32.const 30)))
      (local.set 40
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=56 align=1
                (local.get 0))
              (local.get 29))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 37)
                  (local.get 33))
                (local.get 32))
              (local.get 33)))
          (i32.rotl
            (local.get 36)
            (i32.const 5))))
      (local.set 41
        (i32.rotl
          (local.get 32)
          (i32.const 30)))
      (local.set 42
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=60 align=1
                (local.get 0))
              (local.get 31))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 39)
                  (local.get 35))
                (local.get 34))
              (local.get 35)))
          (i32.rotl
            (local.get 38)
            (i32.const 5))))
      (local.set 43
        (i32.rotl
          (local.get 34)
          (i32.const 30)))
      (local.set 44
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=64 align=1
                (local.get 0))
              (local.get 33))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 41)
                  (local.get 37))
                (local.get 36))
              (local.get 37)))
          (i32.rotl
            (local.get 40)
            (i32.const 5))))
      (local.set 45
        (i32.rotl
          (local.get 36)
          (i32.const 30)))
      (local.set 46
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=68 align=1
                (local.get 0))
              (local.get 35))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 43)
                  (local.get 39))
                (local.get 38))
              (local.get 39)))
          (i32.rotl
            (local.get 42)
            (i32.const 5))))
      (local.set 47
        (i32.rotl
          (local.get 38)
          (i32.const 30)))
      (local.set 48
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=72 align=1
                (local.get 0))
              (local.get 37))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 45)
                  (local.get 41))
                (local.get 40))
              (local.get 41)))
          (i32.rotl
            (local.get 44)
            (i32.const 5))))
      (local.set 49
        (i32.rotl
          (local.get 40)
          (i32.const 30)))
      (local.set 50
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=76 align=1
                (local.get 0))
              (local.get 39))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 47)
                  (local.get 43))
                (local.get 42))
              (local.get 43)))
          (i32.rotl
            (local.get 46)
            (i32.const 5))))
      (local.set 51
        (i32.rotl
          (local.get 42)
          (i32.const 30)))
      (local.set 52
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=80 align=1
                (local.get 0))
              (local.get 41))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 49)
                  (local.get 45))
                (local.get 44))
              (local.get 45)))
          (i32.rotl
            (local.get 48)
            (i32.const 5))))
      (local.set 53
        (i32.rotl
          (local.get 44)
          (i32.const 30)))
      (local.set 54
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=84 align=1
                (local.get 0))
              (local.get 43))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 51)
                  (local.get 47))
                (local.get 46))
              (local.get 47)))
          (i32.rotl
            (local.get 50)
            (i32.const 5))))
      (local.set 55
        (i32.rotl
          (local.get 46)
          (i32.const 30)))
      (local.set 56
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=88 align=1
                (local.get 0))
              (local.get 45))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 53)
                  (local.get 49))
                (local.get 48))
              (local.get 49)))
          (i32.rotl
            (local.get 52)
            (i32.const 5))))
      (local.set 57
        (i32.rotl
          (local.get 48)
          (i32.const 30)))
      (local.set 58
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=92 align=1
                (local.get 0))
              (local.get 47))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 55)
                  (local.get 51))
                (local.get 50))
              (local.get 51)))
          (i32.rotl
            (local.get 54)
            (i32.const 5))))
      (local.set 59
        (i32.rotl
          (local.get 50)
          (i32.const 30)))
      (local.set 60
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=96 align=1
                (local.get 0))
              (local.get 49))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 57)
                  (local.get 53))
                (local.get 52))
              (local.get 53)))
          (i32.rotl
            (local.get 56)
            (i32.const 5))))
      (local.set 61
        (i32.rotl
          (local.get 52)
          (i32.const 30)))
      (local.set 62
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=100 align=1
                (local.get 0))
              (local.get 51))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 59)
                  (local.get 55))
                (local.get 54))
              (local.get 55)))
          (i32.rotl
            (local.get 58)
            (i32.const 5))))
      (local.set 63
        (i32.rotl
          (local.get 54)
          (i32.const 30)))
      (local.set 64
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=104 align=1
                (local.get 0))
              (local.get 53))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 61)
                  (local.get 57))
                (local.get 56))
              (local.get 57)))
          (i32.rotl
            (local.get 60)
            (i32.const 5))))
      (local.set 65
        (i32.rotl
          (local.get 56)
          (i32.const 30)))
      (local.set 66
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=108 align=1
                (local.get 0))
              (local.get 55))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 63)
                  (local.get 59))
                (local.get 58))
              (local.get 59)))
          (i32.rotl
            (local.get 62)
            (i32.const 5))))
      (local.set 67
        (i32.rotl
          (local.get 58)
          (i32.const 30)))
      (local.set 68
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=112 align=1
                (local.get 0))
              (local.get 57))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 65)
                  (local.get 61))
                (local.get 60))
              (local.get 61)))
          (i32.rotl
            (local.get 64)
            (i32.const 5))))
      (local.set 69
        (i32.rotl
          (local.get 60)
          (i32.const 30)))
      (local.set 70
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=116 align=1
                (local.get 0))
              (local.get 59))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 67)
                  (local.get 63))
                (local.get 62))
              (local.get 63)))
          (i32.rotl
            (local.get 66)
            (i32.const 5))))
      (local.set 71
        (i32.rotl
          (local.get 62)
          (i32.const 30)))
      (local.set 72
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=120 align=1
                (local.get 0))
              (local.get 61))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 69)
                  (local.get 65))
                (local.get 64))
              (local.get 65)))
          (i32.rotl
            (local.get 68)
            (i32.const 5))))
      (local.set 73
        (i32.rotl
          (local.get 64)
          (i32.const 30)))
      (local.set 74
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=124 align=1
                (local.get 0))
              (local.get 63))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 71)
                  (local.get 67))
                (local.get 66))
              (local.get 67)))
          (i32.rotl
            (local.get 70)
            (i32.const 5))))
      (local.set 75
        (i32.rotl
          (local.get 66)
          (i32.const 30)))
      (local.set 76
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=128 align=1
                (local.get 0))
              (local.get 65))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 73)
                  (local.get 69))
                (local.get 68))
              (local.get 69)))
          (i32.rotl
            (local.get 72)
            (i32.const 5))))
      (local.set 77
        (i32.rotl
          (local.get 68)
          (i32.const 30)))
      (local.set 78
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=132 align=1
                (local.get 0))
              (local.get 67))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 75)
                  (local.get 71))
                (local.get 70))
              (local.get 71)))
          (i32.rotl
            (local.get 74)
            (i32.const 5))))
      (local.set 79
        (i32.rotl
          (local.get 70)
          (i32.const 30)))
      (local.set 80
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=136 align=1
                (local.get 0))
              (local.get 69))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 77)
                  (local.get 73))
                (local.get 72))
              (local.get 73)))
          (i32.rotl
            (local.get 76)
            (i32.const 5))))
      (local.set 81
        (i32.rotl
          (local.get 72)
          (i32.const 30)))
      (local.set 82
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=140 align=1
                (local.get 0))
              (local.get 71))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 79)
                  (local.get 75))
                (local.get 74))
              (local.get 75)))
          (i32.rotl
            (local.get 78)
            (i32.const 5))))
      (local.set 83
        (i32.rotl
          (local.get 74)
          (i32.const 30)))
      (local.set 84
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=144 align=1
                (local.get 0))
              (local.get 73))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 81)
                  (local.get 77))
                (local.get 76))
              (local.get 77)))
          (i32.rotl
            (local.get 80)
            (i32.const 5))))
      (local.set 85
        (i32.rotl
          (local.get 76)
          (i32.const 30)))
      (local.set 86
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=148 align=1
                (local.get 0))
              (local.get 75))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 83)
                  (local.get 79))
                (local.get 78))
              (local.get 79)))
          (i32.rotl
            (local.get 82)
            (i32.const 5))))
      (local.set 87
        (i32.rotl
          (local.get 78)
          (i32.const 30)))
      (local.set 88
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=152 align=1
                (local.get 0))
              (local.get 77))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 85)
                  (local.get 81))
                (local.get 80))
              (local.get 81)))
          (i32.rotl
            (local.get 84)
            (i32.const 5))))
      (local.set 89
        (i32.rotl
          (local.get 80)
          (i32.const 30)))
      (local.set 90
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=156 align=1
                (local.get 0))
              (local.get 79))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 87)
                  (local.get 83))
                (local.get 82))
              (local.get 83)))
          (i32.rotl
            (local.get 86)
            (i32.const 5))))
      (local.set 91
        (i32.rotl
          (local.get 82)
          (i32.const 30)))
      (local.set 92
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=160 align=1
                (local.get 0))
              (local.get 81))
            (i32.xor
              (i32.xor
                (local.get 85)
                (local.get 89))
              (local.get 84)))
          (i32.rotl
            (local.get 88)
            (i32.const 5))))
      (local.set 93
        (i32.rotl
          (local.get 84)
          (i32.const 30)))
      (local.set 94
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=164 align=1
                (local.get 0))
              (local.get 83))
            (i32.xor
              (i32.xor
                (local.get 87)
                (local.get 91))
              (local.get 86)))
          (i32.rotl
            (local.get 90)
            (i32.const 5))))
      (local.set 95
        (i32.rotl
          (local.get 86)
          (i32.const 30)))
      (local.set 96
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=168 align=1
                (local.get 0))
              (local.get 85))
            (i32.xor
              (i32.xor
                (local.get 89)
                (local.get 93))
              (local.get 88)))
          (i32.rotl
            (local.get 92)
            (i32.const 5))))
      (local.set 97
        (i32.rotl
          (local.get 88)
          (i32.const 30)))
      (local.set 98
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=172 align=1
                (local.get 0))
              (local.get 87))
            (i32.xor
              (i32.xor
                (local.get 91)
                (local.get 95))
              (local.get 90)))
          (i32.rotl
            (local.get 94)
            (i32.const 5))))
      (local.set 99
        (i32.rotl
          (local.get 90)
          (i32.const 30)))
      (local.set 100
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=176 align=1
                (local.get 0))
              (local.get 89))
            (i32.xor
              (i32.xor
                (local.get 93)
                (local.get 97))
              (local.get 92)))
          (i32.rotl
            (local.get 96)
            (i32.const 5))))
      (local.set 101
        (i32.rotl
          (local.get 92)
          (i32.const 30)))
      (local.set 102
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=180 align=1
                (local.get 0))
              (local.get 91))
            (i32.xor
              (i32.xor
                (local.get 95)
                (local.get 99))
              (local.get 94)))
          (i32.rotl
            (local.get 98)
            (i32.const 5))))
      (local.set 103
        (i32.rotl
          (local.get 94)
          (i32.const 30)))
      (local.set 104
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=184 align=1
                (local.get 0))
              (local.get 93))
            (i32.xor
              (i32.xor
                (local.get 97)
                (local.get 101))
              (local.get 96)))
          (i32.rotl
            (local.get 100)
            (i32.const 5))))
      (local.set 105
        (i32.rotl
          (local.get 96)
          (i32.const 30)))
      (local.set 106
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=188 align=1
                (local.get 0))
              (local.get 95))
            (i32.xor
              (i32.xor
                (local.get 99)
                (local.get 103))
              (local.get 98)))
          (i32.rotl
            (local.get 102)
            (i32.const 5))))
      (local.set 107
        (i32.rotl
          (local.get 98)
          (i32.const 30)))
      (local.set 108
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=192 align=1
                (local.get 0))
              (local.get 97))
            (i32.xor
              (i32.xor
                (local.get 101)
                (local.get 105))
              (local.get 100)))
          (i32.rotl
            (local.get 104)
            (i32.const 5))))
      (local.set 109
        (i32.rotl
          (local.get 100)
          (i32.const 30)))
      (local.set 110
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=196 align=1
                (local.get 0))
              (local.get 99))
            (i32.xor
              (i32.xor
                (local.get 103)
                (local.get 107))
              (local.get 102)))
          (i32.rotl
            (local.get 106)
            (i32.const 5))))
      (local.set 111
        (i32.rotl
          (local.get 102)
          (i32.const 30)))
      (local.set 112
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=200 align=1
                (local.get 0))
              (local.get 101))
            (i32.xor
              (i32.xor
                (local.get 105)
                (local.get 109))
              (local.get 104)))
          (i32.rotl
            (local.get 108)
            (i32.const 5))))
      (local.set 113
        (i32.rotl
          (local.get 104)
          (i32.const 30)))
      (local.set 114
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=204 align=1
                (local.get 0))
              (local.get 103))
            (i32.xor
              (i32.xor
                (local.get 107)
                (local.get 111))
              (local.get 106)))
          (i32.rotl
            (local.get 110)
            (i32.const 5))))
      (local.set 115
        (i32.rotl
          (local.get 106)
          (i32.const 30)))
      (local.set 116
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=208 align=1
                (local.get 0))
              (local.get 105))
            (i32.xor
              (i32.xor
                (local.get 109)
                (local.get 113))
              (local.get 108)))
          (i32.rotl
            (local.get 112)
            (i32.const 5))))
      (local.set 117
        (i32.rotl
          (local.get 108)
          (i32.const 30)))
      (local.set 118
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=212 align=1
                (local.get 0))
              (local.get 107))
            (i32.xor
              (i32.xor
                (local.get 111)
                (local.get 115))
              (local.get 110)))
          (i32.rotl
            (local.get 114)
            (i32.const 5))))
      (local.set 119
        (i32.rotl
          (local.get 110)
          (i32.const 30)))
      (local.set 120
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=216 align=1
                (local.get 0))
              (local.get 109))
            (i32.xor
              (i32.xor
                (local.get 113)
                (local.get 117))
              (local.get 112)))
          (i32.rotl
            (local.get 116)
            (i32.const 5))))
      (local.set 121
        (i32.rotl
          (local.get 112)
          (i32.const 30)))
      (local.set 122
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=220 align=1
                (local.get 0))
              (local.get 111))
            (i32.xor
              (i32.xor
                (local.get 115)
                (local.get 119))
              (local.get 114)))
          (i32.rotl
            (local.get 118)
            (i32.const 5))))
      (local.set 123
        (i32.rotl
          (local.get 114)
          (i32.const 30)))
      (local.set 124
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=224 align=1
                (local.get 0))
              (local.get 113))
            (i32.xor
              (i32.xor
                (local.get 117)
                (local.get 121))
              (local.get 116)))
          (i32.rotl
            (local.get 120)
            (i32.const 5))))
      (local.set 125
        (i32.rotl
          (local.get 116)
          (i32.const 30)))
      (local.set 126
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=228 align=1
                (local.get 0))
              (local.get 115))
            (i32.xor
              (i32.xor
                (local.get 119)
                (local.get 123))
              (local.get 118)))
          (i32.rotl
            (local.get 122)
            (i32.const 5))))
      (local.set 127
        (i32.rotl
          (local.get 118)
          (i32.const 30)))
      (local.set 128
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=232 align=1
                (local.get 0))
              (local.get 117))
            (i32.xor
              (i32.xor
                (local.get 121)
                (local.get 125))
              (local.get 120)))
          (i32.rotl
            (local.get 124)
            (i32.const 5))))
      (local.set 129
        (i32.rotl
          (local.get 120)
          (i32.const 30)))
      (local.set 130
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=236 align=1
                (local.get 0))
              (local.get 119))
            (i32.xor
              (i32.xor
                (local.get 123)
                (local.get 127))
              (local.get 122)))
          (i32.rotl
            (local.get 126)
            (i32.const 5))))
      (local.set 131
        (i32.rotl
          (local.get 122)
          (i32.const 30)))
      (local.set 132
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=240 align=1
                (local.get 0))
              (local.get 121))
            (i32.xor
              (i32.xor
                (local.get 125)
                (local.get 129))
              (local.get 124)))
          (i32.rotl
            (local.get 128)
            (i32.const 5))))
      (local.set 133
        (i32.rotl
          (local.get 124)
          (i32.const 30)))
      (local.set 134
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=244 align=1
                (local.get 0))
              (local.get 123))
            (i32.xor
              (i32.xor
                (local.get 127)
                (local.get 131))
              (local.get 126)))
          (i32.rotl
            (local.get 130)
            (i32.const 5))))
      (local.set 135
        (i32.rotl
          (local.get 126)
          (i32.const 30)))
      (local.set 136
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=248 align=1
                (local.get 0))
              (local.get 125))
            (i32.xor
              (i32.xor
                (local.get 129)
                (local.get 133))
              (local.get 128)))
          (i32.rotl
            (local.get 132)
            (i32.const 5))))
      (local.set 137
        (i32.rotl
          (local.get 128)
          (i32.const 30)))
      (local.set 138
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=252 align=1
                (local.get 0))
              (local.get 127))
            (i32.xor
              (i32.xor
                (local.get 131)
                (local.get 135))
              (local.get 130)))
          (i32.rotl
            (local.get 134)
            (i32.const 5))))
      (local.set 139
        (i32.rotl
          (local.get 130)
          (i32.const 30)))
      (local.set 140
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=256 align=1
                (local.get 0))
              (local.get 129))
            (i32.xor
              (i32.xor
                (local.get 133)
                (local.get 137))
              (local.get 132)))
          (i32.rotl
            (local.get 136)
            (i32.const 5))))
      (local.set 141
        (i32.rotl
          (local.get 132)
          (i32.const 30)))
      (local.set 142
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=260 align=1
                (local.get 0))
              (local.get 131))
            (i32.xor
              (i32.xor
                (local.get 135)
                (local.get 139))
              (local.get 134)))
          (i32.rotl
            (local.get 138)
            (i32.const 5))))
      (local.set 143
        (i32.rotl
          (local.get 134)
          (i32.const 30)))
      (local.set 144
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=264 align=1
                (local.get 0))
              (local.get 133))
            (i32.xor
              (i32.xor
                (local.get 137)
                (local.get 141))
              (local.get 136)))
          (i32.rotl
            (local.get 140)
            (i32.const 5))))
      (local.set 145
        (i32.rotl
          (local.get 136)
          (i32.const 30)))
      (local.set 146
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=268 align=1
                (local.get 0))
              (local.get 135))
            (i32.xor
              (i32.xor
                (local.get 139)
                (local.get 143))
              (local.get 138)))
          (i32.rotl
            (local.get 142)
            (i32.const 5))))
      (local.set 147
        (i32.rotl
          (local.get 138)
          (i32.const 30)))
      (local.set 148
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=272 align=1
                (local.get 0))
              (local.get 137))
            (i32.xor
              (i32.xor
                (local.get 141)
                (local.get 145))
              (local.get 140)))
          (i32.rotl
            (local.get 144)
            (i32.const 5))))
      (local.set 149
        (i32.rotl
          (local.get 140)
          (i32.const 30)))
      (local.set 150
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=276 align=1
                (local.get 0))
              (local.get 139))
            (i32.xor
              (i32.xor
                (local.get 143)
                (local.get 147))
              (local.get 142)))
          (i32.rotl
            (local.get 146)
            (i32.const 5))))
      (local.set 151
        (i32.rotl
          (local.get 142)
          (i32.const 30)))
      (local.set 152
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=280 align=1
                (local.get 0))
              (local.get 141))
            (i32.xor
              (i32.xor
                (local.get 145)
                (local.get 149))
              (local.get 144)))
          (i32.rotl
            (local.get 148)
            (i32.const 5))))
      (local.set 153
        (i32.rotl
          (local.get 144)
          (i32.const 30)))
      (local.set 154
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=284 align=1
                (local.get 0))
              (local.get 143))
            (i32.xor
              (i32.xor
                (local.get 147)
                (local.get 151))
              (local.get 146)))
          (i32.rotl
            (local.get 150)
            (i32.const 5))))
      (local.set 155
        (i32.rotl
          (local.get 146)
          (i32.const 30)))
      (local.set 156
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=288 align=1
                (local.get 0))
              (local.get 145))
            (i32.xor
              (i32.xor
                (local.get 149)
                (local.get 153))
              (local.get 148)))
          (i32.rotl
            (local.get 152)
            (i32.const 5))))
      (local.set 157
        (i32.rotl
          (local.get 148)
          (i32.const 30)))
      (local.set 158
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=292 align=1
                (local.get 0))
              (local.get 147))
            (i32.xor
              (i32.xor
                (local.get 151)
                (local.get 155))
              (local.get 150)))
          (i32.rotl
            (local.get 154)
            (i32.const 5))))
      (local.set 159
        (i32.rotl
          (local.get 150)
          (i32.const 30)))
      (local.set 160
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=296 align=1
                (local.get 0))
              (local.get 149))
            (i32.xor
              (i32.xor
                (local.get 153)
                (local.get 157))
              (local.get 152)))
          (i32.rotl
            (local.get 156)
            (i32.const 5))))
      (local.set 161
        (i32.rotl
          (local.get 152)
          (i32.const 30)))
      (local.set 162
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=300 align=1
                (local.get 0))
              (local.get 151))
            (i32.xor
              (i32.xor
                (local.get 155)
                (local.get 159))
              (local.get 154)))
          (i32.rotl
            (local.get 158)
            (i32.const 5))))
      (local.set 163
        (i32.rotl
          (local.get 154)
          (i32.const 30)))
      (local.set 164
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=304 align=1
                (local.get 0))
              (local.get 153))
            (i32.xor
              (i32.xor
                (local.get 157)
                (local.get 161))
              (local.get 156)))
          (i32.rotl
            (local.get 160)
            (i32.const 5))))
      (local.set 165
        (i32.rotl
          (local.get 156)
          (i32.const 30)))
      (local.set 166
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=308 align=1
                (local.get 0))
              (local.get 155))
            (i32.xor
              (i32.xor
                (local.get 159)
                (local.get 163))
              (local.get 158)))
          (i32.rotl
            (local.get 162)
            (i32.const 5))))
      (local.set 167
        (i32.rotl
          (local.get 158)
          (i32.const 30)))
      (local.set 168
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=312 align=1
                (local.get 0))
              (local.get 157))
            (i32.xor
              (i32.xor
                (local.get 161)
                (local.get 165))
              (local.get 160)))
          (i32.rotl
            (local.get 164)
            (i32.const 5))))
      (local.set 169
        (i32.rotl
          (local.get 160)
          (i32.const 30)))
      (local.set 170
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=316 align=1
                (local.get 0))
              (local.get 159))
            (i32.xor
              (i32.xor
                (local.get 163)
                (local.get 167))
              (local.get 162)))
          (i32.rotl
            (local.get 166)
            (i32.const 5))))
      (local.set 171
        (i32.rotl
          (local.get 162)
          (i32.const 30)))
      (local.set 172
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=320 align=1
                (local.get 0))
              (local.get 161))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 164)
                  (local.get 169))
                (i32.xor
                  (local.get 169)
                  (local.get 165)))
              (local.get 169)))
          (i32.rotl
            (local.get 168)
            (i32.const 5))))
      (local.set 173
        (i32.rotl
          (local.get 164)
          (i32.const 30)))
      (local.set 174
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=324 align=1
                (local.get 0))
              (local.get 163))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 166)
                  (local.get 171))
                (i32.xor
                  (local.get 171)
                  (local.get 167)))
              (local.get 171)))
          (i32.rotl
            (local.get 170)
            (i32.const 5))))
      (local.set 175
        (i32.rotl
          (local.get 166)
          (i32.const 30)))
      (local.set 176
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=328 align=1
                (local.get 0))
              (local.get 165))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 168)
                  (local.get 173))
                (i32.xor
                  (local.get 173)
                  (local.get 169)))
              (local.get 173)))
          (i32.rotl
            (local.get 172)
            (i32.const 5))))
      (local.set 177
        (i32.rotl
          (local.get 168)
          (i32.const 30)))
      (local.set 178
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=332 align=1
                (local.get 0))
              (local.get 167))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 170)
                  (local.get 175))
                (i32.xor
                  (local.get 175)
                  (local.get 171)))
              (local.get 175)))
          (i32.rotl
            (local.get 174)
            (i32.const 5))))
      (local.set 179
        (i32.rotl
          (local.get 170)
          (i32.const 30)))
      (local.set 180
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=336 align=1
                (local.get 0))
              (local.get 169))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 172)
                  (local.get 177))
                (i32.xor
                  (local.get 177)
                  (local.get 173)))
              (local.get 177)))
          (i32.rotl
            (local.get 176)
            (i32.const 5))))
      (local.set 181
        (i32.rotl
          (local.get 172)
          (i32.const 30)))
      (local.set 182
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=340 align=1
                (local.get 0))
              (local.get 171))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 174)
                  (local.get 179))
                (i32.xor
                  (local.get 179)
                  (local.get 175)))
              (local.get 179)))
          (i32.rotl
            (local.get 178)
            (i32.const 5))))
      (local.set 183
        (i32.rotl
          (local.get 174)
          (i32.const 30)))
      (local.set 184
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=344 align=1
                (local.get 0))
              (local.get 173))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 176)
                  (local.get 181))
                (i32.xor
                  (local.get 181)
                  (local.get 177)))
              (local.get 181)))
          (i32.rotl
            (local.get 180)
            (i32.const 5))))
      (local.set 185
        (i32.rotl
          (local.get 176)
          (i32.const 30)))
      (local.set 186
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=348 align=1
                (local.get 0))
              (local.get 175))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 178)
                  (local.get 183))
                (i32.xor
                  (local.get 183)
                  (local.get 179)))
              (local.get 183)))
          (i32.rotl
            (local.get 182)
            (i32.const 5))))
      (local.set 187
        (i32.rotl
          (local.get 178)
          (i32.const 30)))
      (local.set 188
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=352 align=1
                (local.get 0))
              (local.get 177))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 180)
                  (local.get 185))
                (i32.xor
                  (local.get 185)
                  (local.get 181)))
              (local.get 185)))
          (i32.rotl
            (local.get 184)
            (i32.const 5))))
      (local.set 189
        (i32.rotl
          (local.get 180)
          (i32.const 30)))
      (local.set 190
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=356 align=1
                (local.get 0))
              (local.get 179))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 182)
                  (local.get 187))
                (i32.xor
                  (local.get 187)
                  (local.get 183)))
              (local.get 187)))
          (i32.rotl
            (local.get 186)
            (i32.const 5))))
      (local.set 191
        (i32.rotl
          (local.get 182)
          (i32.const 30)))
      (local.set 192
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=360 align=1
                (local.get 0))
              (local.get 181))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 184)
                  (local.get 189))
                (i32.xor
                  (local.get 189)
                  (local.get 185)))
              (local.get 189)))
          (i32.rotl
            (local.get 188)
            (i32.const 5))))
      (local.set 193
        (i32.rotl
          (local.get 184)
          (i32.const 30)))
      (local.set 194
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=364 align=1
                (local.get 0))
              (local.get 183))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 186)
                  (local.get 191))
                (i32.xor
                  (local.get 191)
                  (local.get 187)))
              (local.get 191)))
          (i32.rotl
            (local.get 190)
            (i32.const 5))))
      (local.set 195
        (i32.rotl
          (local.get 186)
          (i32.const 30)))
      (local.set 196
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=368 align=1
                (local.get 0))
              (local.get 185))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 188)
                  (local.get 193))
                (i32.xor
                  (local.get 193)
                  (local.get 189)))
              (local.get 193)))
          (i32.rotl
            (local.get 192)
            (i32.const 5))))
      (local.set 197
        (i32.rotl
          (local.get 188)
          (i32.const 30)))
      (local.set 198
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=372 align=1
                (local.get 0))
              (local.get 187))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 190)
                  (local.get 195))
                (i32.xor
                  (local.get 195)
                  (local.get 191)))
              (local.get 195)))
          (i32.rotl
            (local.get 194)
            (i32.const 5))))
      (local.set 199
        (i32.rotl
          (local.get 190)
          (i32.const 30)))
      (local.set 200
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=376 align=1
                (local.get 0))
              (local.get 189))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 192)
                  (local.get 197))
                (i32.xor
                  (local.get 197)
                  (local.get 193)))
              (local.get 197)))
          (i32.rotl
            (local.get 196)
            (i32.const 5))))
      (local.set 201
        (i32.rotl
          (local.get 192)
          (i32.const 30)))
      (local.set 202
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=380 align=1
                (local.get 0))
              (local.get 191))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 194)
                  (local.get 199))
                (i32.xor
                  (local.get 199)
                  (local.get 195)))
              (local.get 199)))
          (i32.rotl
            (local.get 198)
            (i32.const 5))))
      (local.set 203
        (i32.rotl
          (local.get 194)
          (i32.const 30)))
      (local.set 204
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=384 align=1
                (local.get 0))
              (local.get 193))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 196)
                  (local.get 201))
                (i32.xor
                  (local.get 201)
                  (local.get 197)))
              (local.get 201)))
          (i32.rotl
            (local.get 200)
            (i32.const 5))))
      (local.set 205
        (i32.rotl
          (local.get 196)
          (i32.const 30)))
      (local.set 206
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=388 align=1
                (local.get 0))
              (local.get 195))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 198)
                  (local.get 203))
                (i32.xor
                  (local.get 203)
                  (local.get 199)))
              (local.get 203)))
          (i32.rotl
            (local.get 202)
            (i32.const 5))))
      (local.set 207
        (i32.rotl
          (local.get 198)
          (i32.const 30)))
      (local.set 208
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=392 align=1
                (local.get 0))
              (local.get 197))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 200)
                  (local.get 205))
                (i32.xor
                  (local.get 205)
                  (local.get 201)))
              (local.get 205)))
          (i32.rotl
            (local.get 204)
            (i32.const 5))))
      (local.set 209
        (i32.rotl
          (local.get 200)
          (i32.const 30)))
      (local.set 210
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=396 align=1
                (local.get 0))
              (local.get 199))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 202)
                  (local.get 207))
                (i32.xor
                  (local.get 207)
                  (local.get 203)))
              (local.get 207)))
          (i32.rotl
            (local.get 206)
            (i32.const 5))))
      (local.set 211
        (i32.rotl
          (local.get 202)
          (i32.const 30)))
      (local.set 212
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=400 align=1
                (local.get 0))
              (local.get 201))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 204)
                  (local.get 209))
                (i32.xor
                  (local.get 209)
                  (local.get 205)))
              (local.get 209)))
          (i32.rotl
            (local.get 208)
            (i32.const 5))))
      (local.set 213
        (i32.rotl
          (local.get 204)
          (i32.const 30)))
      (local.set 214
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=404 align=1
                (local.get 0))
              (local.get 203))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 206)
                  (local.get 211))
                (i32.xor
                  (local.get 211)
                  (local.get 207)))
              (local.get 211)))
          (i32.rotl
            (local.get 210)
            (i32.const 5))))
      (local.set 215
        (i32.rotl
          (local.get 206)
          (i32.const 30)))
      (local.set 216
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=408 align=1
                (local.get 0))
              (local.get 205))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 208)
                  (local.get 213))
                (i32.xor
                  (local.get 213)
                  (local.get 209)))
              (local.get 213)))
          (i32.rotl
            (local.get 212)
            (i32.const 5))))
      (local.set 217
        (i32.rotl
          (local.get 208)
          (i32.const 30)))
      (local.set 218
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=412 align=1
                (local.get 0))
              (local.get 207))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 210)
                  (local.get 215))
                (i32.xor
                  (local.get 215)
                  (local.get 211)))
              (local.get 215)))
          (i32.rotl
            (local.get 214)
            (i32.const 5))))
      (local.set 219
        (i32.rotl
          (local.get 210)
          (i32.const 30)))
      (local.set 220
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=416 align=1
                (local.get 0))
              (local.get 209))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 212)
                  (local.get 217))
                (i32.xor
                  (local.get 217)
                  (local.get 213)))
              (local.get 217)))
          (i32.rotl
            (local.get 216)
            (i32.const 5))))
      (local.set 221
        (i32.rotl
          (local.get 212)
          (i32.const 30)))
      (local.set 222
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=420 align=1
                (local.get 0))
              (local.get 211))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 214)
                  (local.get 219))
                (i32.xor
                  (local.get 219)
                  (local.get 215)))
              (local.get 219)))
          (i32.rotl
            (local.get 218)
            (i32.const 5))))
      (local.set 223
        (i32.rotl
          (local.get 214)
          (i32.const 30)))
      (local.set 224
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=424 align=1
                (local.get 0))
              (local.get 213))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 216)
                  (local.get 221))
                (i32.xor
                  (local.get 221)
                  (local.get 217)))
              (local.get 221)))
          (i32.rotl
            (local.get 220)
            (i32.const 5))))
      (local.set 225
        (i32.rotl
          (local.get 216)
          (i32.const 30)))
      (local.set 226
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=428 align=1
                (local.get 0))
              (local.get 215))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 218)
                  (local.get 223))
                (i32.xor
                  (local.get 223)
                  (local.get 219)))
              (local.get 223)))
          (i32.rotl
            (local.get 222)
            (i32.const 5))))
      (local.set 227
        (i32.rotl
          (local.get 218)
          (i32.const 30)))
      (local.set 228
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=432 align=1
                (local.get 0))
              (local.get 217))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 220)
                  (local.get 225))
                (i32.xor
                  (local.get 225)
                  (local.get 221)))
              (local.get 225)))
          (i32.rotl
            (local.get 224)
            (i32.const 5))))
      (local.set 229
        (i32.rotl
          (local.get 220)
          (i32.const 30)))
      (local.set 230
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=436 align=1
                (local.get 0))
              (local.get 219))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 222)
                  (local.get 227))
                (i32.xor
                  (local.get 227)
                  (local.get 223)))
              (local.get 227)))
          (i32.rotl
            (local.get 226)
            (i32.const 5))))
      (local.set 231
        (i32.rotl
          (local.get 222)
          (i32.const 30)))
      (local.set 232
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=440 align=1
                (local.get 0))
              (local.get 221))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 224)
                  (local.get 229))
                (i32.xor
                  (local.get 229)
                  (local.get 225)))
              (local.get 229)))
          (i32.rotl
            (local.get 228)
            (i32.const 5))))
      (local.set 233
        (i32.rotl
          (local.get 224)
          (i32.const 30)))
      (local.set 234
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=444 align=1
                (local.get 0))
              (local.get 223))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 226)
                  (local.get 231))
                (i32.xor
                  (local.get 231)
                  (local.get 227)))
              (local.get 231)))
          (i32.rotl
            (local.get 230)
            (i32.const 5))))
      (local.set 235
        (i32.rotl
          (local.get 226)
          (i32.const 30)))
      (local.set 236
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=448 align=1
                (local.get 0))
              (local.get 225))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 228)
                  (local.get 233))
                (i32.xor
                  (local.get 233)
                  (local.get 229)))
              (local.get 233)))
          (i32.rotl
            (local.get 232)
            (i32.const 5))))
      (local.set 237
        (i32.rotl
          (local.get 228)
          (i32.const 30)))
      (local.set 238
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=452 align=1
                (local.get 0))
              (local.get 227))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 230)
                  (local.get 235))
                (i32.xor
                  (local.get 235)
                  (local.get 231)))
              (local.get 235)))
          (i32.rotl
            (local.get 234)
            (i32.const 5))))
      (local.set 239
        (i32.rotl
          (local.get 230)
          (i32.const 30)))
      (local.set 240
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=456 align=1
                (local.get 0))
              (local.get 229))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 232)
                  (local.get 237))
                (i32.xor
                  (local.get 237)
                  (local.get 233)))
              (local.get 237)))
          (i32.rotl
            (local.get 236)
            (i32.const 5))))
      (local.set 241
        (i32.rotl
          (local.get 232)
          (i32.const 30)))
      (local.set 242
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=460 align=1
                (local.get 0))
              (local.get 231))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 234)
                  (local.get 239))
                (i32.xor
                  (local.get 239)
                  (local.get 235)))
              (local.get 239)))
          (i32.rotl
            (local.get 238)
            (i32.const 5))))
      (local.set 243
        (i32.rotl
          (local.get 234)
          (i32.const 30)))
      (local.set 244
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=464 align=1
                (local.get 0))
              (local.get 233))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 236)
                  (local.get 241))
                (i32.xor
                  (local.get 241)
                  (local.get 237)))
              (local.get 241)))
          (i32.rotl
            (local.get 240)
            (i32.const 5))))
      (local.set 245
        (i32.rotl
          (local.get 236)
          (i32.const 30)))
      (local.set 246
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=468 align=1
                (local.get 0))
              (local.get 235))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 238)
                  (local.get 243))
                (i32.xor
                  (local.get 243)
                  (local.get 239)))
              (local.get 243)))
          (i32.rotl
            (local.get 242)
            (i32.const 5))))
      (local.set 247
        (i32.rotl
          (local.get 238)
          (i32.const 30)))
      (local.set 248
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=472 align=1
                (local.get 0))
              (local.get 237))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 240)
                  (local.get 245))
                (i32.xor
                  (local.get 245)
                  (local.get 241)))
              (local.get 245)))
          (i32.rotl
            (local.get 244)
            (i32.const 5))))
      (local.set 249
        (i32.rotl
          (local.get 240)
          (i32.const 30)))
      (local.set 250
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=476 align=1
                (local.get 0))
              (local.get 239))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 242)
                  (local.get 247))
                (i32.xor
                  (local.get 247)
                  (local.get 243)))
              (local.get 247)))
          (i32.rotl
            (local.get 246)
            (i32.const 5))))
      (local.set 251
        (i32.rotl
          (local.get 242)
          (i32.const 30)))
      (local.set 252
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=480 align=1
                (local.get 0))
              (local.get 241))
            (i32.xor
              (i32.xor
                (local.get 245)
                (local.get 249))
              (local.get 244)))
          (i32.rotl
            (local.get 248)
            (i32.const 5))))
      (local.set 253
        (i32.rotl
          (local.get 244)
          (i32.const 30)))
      (local.set 254
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=484 align=1
                (local.get 0))
              (local.get 243))
            (i32.xor
              (i32.xor
                (local.get 247)
                (local.get 251))
              (local.get 246)))
          (i32.rotl
            (local.get 250)
            (i32.const 5))))
      (local.set 255
        (i32.rotl
          (local.get 246)
          (i32.const 30)))
      (local.set 256
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=488 align=1
                (local.get 0))
              (local.get 245))
            (i32.xor
              (i32.xor
                (local.get 249)
                (local.get 253))
              (local.get 248)))
          (i32.rotl
            (local.get 252)
            (i32.const 5))))
      (local.set 257
        (i32.rotl
          (local.get 248)
          (i32.const 30)))
      (local.set 258
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=492 align=1
                (local.get 0))
              (local.get 247))
            (i32.xor
              (i32.xor
                (local.get 251)
                (local.get 255))
              (local.get 250)))
          (i32.rotl
            (local.get 254)
            (i32.const 5))))
      (local.set 259
        (i32.rotl
          (local.get 250)
          (i32.const 30)))
      (local.set 260
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=496 align=1
                (local.get 0))
              (local.get 249))
            (i32.xor
              (i32.xor
                (local.get 253)
                (local.get 257))
              (local.get 252)))
          (i32.rotl
            (local.get 256)
            (i32.const 5))))
      (local.set 261
        (i32.rotl
          (local.get 252)
          (i32.const 30)))
      (local.set 262
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=500 align=1
                (local.get 0))
              (local.get 251))
            (i32.xor
              (i32.xor
                (local.get 255)
                (local.get 259))
              (local.get 254)))
          (i32.rotl
            (local.get 258)
            (i32.const 5))))
      (local.set 263
        (i32.rotl
          (local.get 254)
          (i32.const 30)))
      (local.set 264
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=504 align=1
                (local.get 0))
              (local.get 253))
            (i32.xor
              (i32.xor
                (local.get 257)
                (local.get 261))
              (local.get 256)))
          (i32.rotl
            (local.get 260)
            (i32.const 5))))
      (local.set 265
        (i32.rotl
          (local.get 256)
          (i32.const 30)))
      (local.set 266
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=508 align=1
                (local.get 0))
              (local.get 255))
            (i32.xor
              (i32.xor
                (local.get 259)
                (local.get 263))
              (local.get 258)))
          (i32.rotl
            (local.get 262)
            (i32.const 5))))
      (local.set 267
        (i32.rotl
          (local.get 258)
          (i32.const 30)))
      (local.set 268
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=512 align=1
                (local.get 0))
              (local.get 257))
            (i32.xor
              (i32.xor
                (local.get 261)
                (local.get 265))
              (local.get 260)))
          (i32.rotl
            (local.get 264)
            (i32.const 5))))
      (local.set 269
        (i32.rotl
          (local.get 260)
          (i32.const 30)))
      (local.set 270
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=516 align=1
                (local.get 0))
              (local.get 259))
            (i32.xor
              (i32.xor
                (local.get 263)
                (local.get 267))
              (local.get 262)))
          (i32.rotl
            (local.get 266)
            (i32.const 5))))
      (local.set 271
        (i32.rotl
          (local.get 262)
          (i32.const 30)))
      (local.set 272
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=520 align=1
                (local.get 0))
              (local.get 261))
            (i32.xor
              (i32.xor
                (local.get 265)
                (local.get 269))
              (local.get 264)))
          (i32.rotl
            (local.get 268)
            (i32.const 5))))
      (local.set 273
        (i32.rotl
          (local.get 264)
          (i32.const 30)))
      (local.set 274
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=524 align=1
                (local.get 0))
              (local.get 263))
            (i32.xor
              (i32.xor
                (local.get 267)
                (local.get 271))
              (local.get 266)))
          (i32.rotl
            (local.get 270)
            (i32.const 5))))
      (local.set 275
        (i32.rotl
          (local.get 266)
          (i32.const 30)))
      (local.set 276
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=528 align=1
                (local.get 0))
              (local.get 265))
            (i32.xor
              (i32.xor
                (local.get 269)
                (local.get 273))
              (local.get 268)))
          (i32.rotl
            (local.get 272)
            (i32.const 5))))
      (local.set 277
        (i32.rotl
          (local.get 268)
          (i32.const 30)))
      (local.set 278
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=532 align=1
                (local.get 0))
              (local.get 267))
            (i32.xor
              (i32.xor
                (local.get 271)
                (local.get 275))
              (local.get 270)))
          (i32.rotl
            (local.get 274)
            (i32.const 5))))
      (local.set 279
        (i32.rotl
          (local.get 270)
          (i32.const 30)))
      (local.set 280
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=536 align=1
                (local.get 0))
              (local.get 269))
            (i32.xor
              (i32.xor
                (local.get 273)
                (local.get 277))
              (local.get 272)))
          (i32.rotl
            (local.get 276)
            (i32.const 5))))
      (local.set 281
        (i32.rotl
          (local.get 272)
          (i32.const 30)))
      (local.set 282
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=540 align=1
                (local.get 0))
              (local.get 271))
            (i32.xor
              (i32.xor
                (local.get 275)
                (local.get 279))
              (local.get 274)))
          (i32.rotl
            (local.get 278)
            (i32.const 5))))
      (local.set 283
        (i32.rotl
          (local.get 274)
          (i32.const 30)))
      (local.set 284
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=544 align=1
                (local.get 0))
              (local.get 273))
            (i32.xor
              (i32.xor
                (local.get 277)
                (local.get 281))
              (local.get 276)))
          (i32.rotl
            (local.get 280)
            (i32.const 5))))
      (local.set 285
        (i32.rotl
          (local.get 276)
          (i32.const 30)))
      (local.set 286
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=548 align=1
                (local.get 0))
              (local.get 275))
            (i32.xor
              (i32.xor
                (local.get 279)
                (local.get 283))
              (local.get 278)))
          (i32.rotl
            (local.get 282)
            (i32.const 5))))
      (local.set 287
        (i32.rotl
          (local.get 278)
          (i32.const 30)))
      (local.set 288
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=552 align=1
                (local.get 0))
              (local.get 277))
            (i32.xor
              (i32.xor
                (local.get 281)
                (local.get 285))
              (local.get 280)))
          (i32.rotl
            (local.get 284)
            (i32.const 5))))
      (local.set 289
        (i32.rotl
          (local.get 280)
          (i32.const 30)))
      (local.set 290
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=556 align=1
                (local.get 0))
              (local.get 279))
            (i32.xor
              (i32.xor
                (local.get 283)
                (local.get 287))
              (local.get 282)))
          (i32.rotl
            (local.get 286)
            (i32.const 5))))
      (local.set 291
        (i32.rotl
          (local.get 282)
          (i32.const 30)))
      (local.set 292
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=560 align=1
                (local.get 0))
              (local.get 281))
            (i32.xor
              (i32.xor
                (local.get 285)
                (local.get 289))
              (local.get 284)))
          (i32.rotl
            (local.get 288)
            (i32.const 5))))
      (local.set 293
        (i32.rotl
          (local.get 284)
          (i32.const 30)))
      (local.set 294
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=564 align=1
                (local.get 0))
              (local.get 283))
            (i32.xor
              (i32.xor
                (local.get 287)
                (local.get 291))
              (local.get 286)))
          (i32.rotl
            (local.get 290)
            (i32.const 5))))
      (local.set 295
        (i32.rotl
          (local.get 286)
          (i32.const 30)))
      (local.set 296
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=568 align=1
                (local.get 0))
              (local.get 285))
            (i32.xor
              (i32.xor
                (local.get 289)
                (local.get 293))
              (local.get 288)))
          (i32.rotl
            (local.get 292)
            (i32.const 5))))
      (local.set 297
        (i32.rotl
          (local.get 288)
          (i32.const 30)))
      (local.set 298
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=572 align=1
                (local.get 0))
              (local.get 287))
            (i32.xor
              (i32.xor
                (local.get 291)
                (local.get 295))
              (local.get 290)))
          (i32.rotl
            (local.get 294)
            (i32.const 5))))
      (local.set 299
        (i32.rotl
          (local.get 290)
          (i32.const 30)))
      (local.set 300
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=576 align=1
                (local.get 0))
              (local.get 289))
            (i32.xor
              (i32.xor
                (local.get 293)
                (local.get 297))
              (local.get 292)))
          (i32.rotl
            (local.get 296)
            (i32.const 5))))
      (local.set 301
        (i32.rotl
          (local.get 292)
          (i32.const 30)))
      (local.set 302
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=580 align=1
                (local.get 0))
              (local.get 291))
            (i32.xor
              (i32.xor
                (local.get 295)
                (local.get 299))
              (local.get 294)))
          (i32.rotl
            (local.get 298)
            (i32.const 5))))
      (local.set 303
        (i32.rotl
          (local.get 294)
          (i32.const 30)))
      (local.set 304
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=584 align=1
                (local.get 0))
              (local.get 293))
            (i32.xor
              (i32.xor
                (local.get 297)
                (local.get 301))
              (local.get 296)))
          (i32.rotl
            (local.get 300)
            (i32.const 5))))
      (local.set 305
        (i32.rotl
          (local.get 296)
          (i32.const 30)))
      (local.set 306
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=588 align=1
                (local.get 0))
              (local.get 295))
            (i32.xor
              (i32.xor
                (local.get 299)
                (local.get 303))
              (local.get 298)))
          (i32.rotl
            (local.get 302)
            (i32.const 5))))
      (local.set 307
        (i32.rotl
          (local.get 298)
          (i32.const 30)))
      (local.set 308
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=592 align=1
                (local.get 0))
              (local.get 297))
            (i32.xor
              (i32.xor
                (local.get 301)
                (local.get 305))
              (local.get 300)))
          (i32.rotl
            (local.get 304)
            (i32.const 5))))
      (local.set 309
        (i32.rotl
          (local.get 300)
          (i32.const 30)))
      (local.set 310
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=596 align=1
                (local.get 0))
              (local.get 299))
            (i32.xor
              (i32.xor
                (local.get 303)
                (local.get 307))
              (local.get 302)))
          (i32.rotl
            (local.get 306)
            (i32.const 5))))
      (local.set 311
        (i32.rotl
          (local.get 302)
          (i32.const 30)))
      (local.set 312
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=600 align=1
                (local.get 0))
              (local.get 301))
            (i32.xor
              (i32.xor
                (local.get 305)
                (local.get 309))
              (local.get 304)))
          (i32.rotl
            (local.get 308)
            (i32.const 5))))
      (local.set 313
        (i32.rotl
          (local.get 304)
          (i32.const 30)))
      (local.set 314
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=604 align=1
                (local.get 0))
              (local.get 303))
            (i32.xor
              (i32.xor
                (local.get 307)
                (local.get 311))
              (local.get 306)))
          (i32.rotl
            (local.get 310)
            (i32.const 5))))
      (local.set 315
        (i32.rotl
          (local.get 306)
          (i32.const 30)))
      (local.set 316
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=608 align=1
                (local.get 0))
              (local.get 305))
            (i32.xor
              (i32.xor
                (local.get 309)
                (local.get 313))
              (local.get 308)))
          (i32.rotl
            (local.get 312)
            (i32.const 5))))
      (local.set 317
        (i32.rotl
          (local.get 308)
          (i32.const 30)))
      (local.set 318
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=612 align=1
                (local.get 0))
              (local.get 307))
            (i32.xor
              (i32.xor
                (local.get 311)
                (local.get 315))
              (local.get 310)))
          (i32.rotl
            (local.get 314)
            (i32.const 5))))
      (local.set 319
        (i32.rotl
          (local.get 310)
          (i32.const 30)))
      (local.set 320
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=616 align=1
                (local.get 0))
              (local.get 309))
            (i32.xor
              (i32.xor
                (local.get 313)
                (local.get 317))
              (local.get 312)))
          (i32.rotl
            (local.get 316)
            (i32.const 5))))
      (local.set 321
        (i32.rotl
          (local.get 312)
          (i32.const 30)))
      (local.set 322
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=620 align=1
                (local.get 0))
              (local.get 311))
            (i32.xor
              (i32.xor
                (local.get 315)
                (local.get 319))
              (local.get 314)))
          (i32.rotl
            (local.get 318)
            (i32.const 5))))
      (local.set 323
        (i32.rotl
          (local.get 314)
          (i32.const 30)))
      (local.set 324
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=624 align=1
                (local.get 0))
              (local.get 313))
            (i32.xor
              (i32.xor
                (local.get 317)
                (local.get 321))
              (local.get 316)))
          (i32.rotl
            (local.get 320)
            (i32.const 5))))
      (local.set 325
        (i32.rotl
          (local.get 316)
          (i32.const 30)))
      (local.set 326
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=628 align=1
                (local.get 0))
              (local.get 315))
            (i32.xor
              (i32.xor
                (local.get 319)
                (local.get 323))
              (local.get 318)))
          (i32.rotl
            (local.get 322)
            (i32.const 5))))
      (local.set 327
        (i32.rotl
          (local.get 318)
          (i32.const 30)))
      (local.set 328
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=632 align=1
                (local.get 0))
              (local.get 317))
            (i32.xor
              (i32.xor
                (local.get 321)
                (local.get 325))
              (local.get 320)))
          (i32.rotl
            (local.get 324)
            (i32.const 5))))
      (local.set 329
        (i32.rotl
          (local.get 320)
          (i32.const 30)))
      (local.set 330
        (i32.add
          (i32.add
            (i32.add
              (i32.load offset=636 align=1
                (local.get 0))
              (local.get 319))
            (i32.xor
              (i32.xor
                (local.get 323)
                (local.get 327))
              (local.get 322)))
          (i32.rotl
            (local.get 326)
            (i32.const 5))))
      (local.set 331
        (i32.rotl
          (local.get 322)
          (i32.const 30)))
      (i32.add
        (local.get 2)
        (local.get 328))
      (i32.add
        (local.get 3)
        (local.get 324))
      (i32.add
        (local.get 4)
        (local.get 329))
      (i32.add
        (local.get 5)
        (local.get 325))
      (i32.add
        (local.get 6)
        (local.get 321))
      (i32.add
        (local.get 7)
        (local.get 330))
      (i32.add
        (local.get 8)
        (local.get 326))
      (i32.add
        (local.get 9)
        (local.get 331))
      (i32.add
        (local.get 10)
        (local.get 327))
      (local.set 11
        (i32.add
          (local.get 11)
          (local.get 323)))
      (local.set 10)
      (local.set 9)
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
          (i32.const 640)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 0)
          (local.get 1))))
    (i32.store align=1
      (i32.const 0)
      (local.get 2))
    (i32.store align=1
      (i32.const 8)
      (local.get 3))
    (i32.store align=1
      (i32.const 16)
      (local.get 4))
    (i32.store align=1
      (i32.const 24)
      (local.get 5))
    (i32.store align=1
      (i32.const 32)
      (local.get 6))
    (i32.store align=1
      (i32.const 4)
      (local.get 7))
    (i32.store align=1
      (i32.const 12)
      (local.get 8))
    (i32.store align=1
      (i32.const 20)
      (local.get 9))
    (i32.store align=1
      (i32.const 28)
      (local.get 10))
    (i32.store align=1
      (i32.const 36)
      (local.get 11))))
