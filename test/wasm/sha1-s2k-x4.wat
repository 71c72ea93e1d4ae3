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
    (i32.store offset=16 align=1
      (local.get 1)
      (i32.add
        (local.get 3)
        (i32.const 1518500249)))
    (local.set 4
      (i32.load offset=8 align=1
        (local.get 0)))
    (i32.store offset=32 align=1
      (local.get 1)
      (i32.add
        (local.get 4)
        (i32.const 1518500249)))
    (local.set 5
      (i32.load offset=12 align=1
        (local.get 0)))
    (i32.store offset=48 align=1
      (local.get 1)
      (i32.add
        (local.get 5)
        (i32.const 1518500249)))
    (local.set 6
      (i32.load offset=16 align=1
        (local.get 0)))
    (i32.store offset=64 align=1
      (local.get 1)
      (i32.add
        (local.get 6)
        (i32.const 1518500249)))
    (local.set 7
      (i32.load offset=20 align=1
        (local.get 0)))
    (i32.store offset=80 align=1
      (local.get 1)
      (i32.add
        (local.get 7)
        (i32.const 1518500249)))
    (local.set 8
      (i32.load offset=24 align=1
        (local.get 0)))
    (i32.store offset=96 align=1
      (local.get 1)
      (i32.add
        (local.get 8)
        (i32.const 1518500249)))
    (local.set 9
      (i32.load offset=28 align=1
        (local.get 0)))
    (i32.store offset=112 align=1
      (local.get 1)
      (i32.add
        (local.get 9)
        (i32.const 1518500249)))
    (local.set 10
      (i32.load offset=32 align=1
        (local.get 0)))
    (i32.store offset=128 align=1
      (local.get 1)
      (i32.add
        (local.get 10)
        (i32.const 1518500249)))
    (local.set 11
      (i32.load offset=36 align=1
        (local.get 0)))
    (i32.store offset=144 align=1
      (local.get 1)
      (i32.add
        (local.get 11)
        (i32.const 1518500249)))
    (local.set 12
      (i32.load offset=40 align=1
        (local.get 0)))
    (i32.store offset=160 align=1
      (local.get 1)
      (i32.add
        (local.get 12)
        (i32.const 1518500249)))
    (local.set 13
      (i32.load offset=44 align=1
        (local.get 0)))
    (i32.store offset=176 align=1
      (local.get 1)
      (i32.add
        (local.get 13)
        (i32.const 1518500249)))
    (local.set 14
      (i32.load offset=48 align=1
        (local.get 0)))
    (i32.store offset=192 align=1
      (local.get 1)
      (i32.add
        (local.get 14)
        (i32.const 1518500249)))
    (local.set 15
      (i32.load offset=52 align=1
        (local.get 0)))
    (i32.store offset=208 align=1
      (local.get 1)
      (i32.add
        (local.get 15)
        (i32.const 1518500249)))
    (local.set 16
      (i32.load offset=56 align=1
        (local.get 0)))
    (i32.store offset=224 align=1
      (local.get 1)
      (i32.add
        (local.get 16)
        (i32.const 1518500249)))
    (local.set 17
      (i32.load offset=60 align=1
        (local.get 0)))
    (i32.store offset=240 align=1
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
    (i32.store offset=256 align=1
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
    (i32.store offset=272 align=1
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
    (i32.store offset=288 align=1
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
    (i32.store offset=304 align=1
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
    (i32.store offset=320 align=1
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
    (i32.store offset=336 align=1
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
    (i32.store offset=352 align=1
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
    (i32.store offset=368 align=1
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
    (i32.store offset=384 align=1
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
    (i32.store offset=400 align=1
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
    (i32.store offset=416 align=1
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
    (i32.store offset=432 align=1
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
    (i32.store offset=448 align=1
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
    (i32.store offset=464 align=1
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
    (i32.store offset=480 align=1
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
    (i32.store offset=496 align=1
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
    (i32.store offset=512 align=1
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
    (i32.store offset=528 align=1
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
    (i32.store offset=544 align=1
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
    (i32.store offset=560 align=1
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
    (i32.store offset=576 align=1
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
    (i32.store offset=592 align=1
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
    (i32.store offset=608 align=1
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
    (i32.store offset=624 align=1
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
    (i32.store offset=640 align=1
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
    (i32.store offset=656 align=1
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
    (i32.store offset=672 align=1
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
    (i32.store offset=688 align=1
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
    (i32.store offset=704 align=1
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
    (i32.store offset=720 align=1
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
    (i32.store offset=736 align=1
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
    (i32.store offset=752 align=1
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
    (i32.store offset=768 align=1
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
    (i32.store offset=784 align=1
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
    (i32.store offset=800 align=1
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
    (i32.store offset=816 align=1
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
    (i32.store offset=832 align=1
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
    (i32.store offset=848 align=1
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
    (i32.store offset=864 align=1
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
    (i32.store offset=880 align=1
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
    (i32.store offset=896 align=1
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
    (i32.store offset=912 align=1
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
    (i32.store offset=928 align=1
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
    (i32.store offset=944 align=1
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
    (i32.store offset=960 align=1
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
    (i32.store offset=976 align=1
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
    (i32.store offset=992 align=1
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
    (i32.store offset=1008 align=1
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
    (i32.store offset=1024 align=1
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
    (i32.store offset=1040 align=1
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
    (i32.store offset=1056 align=1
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
    (i32.store offset=1072 align=1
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
    (i32.store offset=1088 align=1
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
    (i32.store offset=1104 align=1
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
    (i32.store offset=1120 align=1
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
    (i32.store offset=1136 align=1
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
    (i32.store offset=1152 align=1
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
    (i32.store offset=1168 align=1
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
    (i32.store offset=1184 align=1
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
    (i32.store offset=1200 align=1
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
    (i32.store offset=1216 align=1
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
    (i32.store offset=1232 align=1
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
    (i32.store offset=1248 align=1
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
    (i32.store offset=1264 align=1
      (local.get 1)
      (i32.add
        (local.get 81)
        (i32.const -899497514))))
  (func (;1;) (export "replay") (type 1) (param i32 i32)
    (local v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128)
    (local.set 2
      (v128.load align=1
        (i32.const 0)))
    (local.set 3
      (v128.load align=1
        (i32.const 16)))
    (local.set 4
      (v128.load align=1
        (i32.const 32)))
    (local.set 5
      (v128.load align=1
        (i32.const 48)))
    (local.set 6
      (v128.load align=1
        (i32.const 64)))
    (loop  ;; label = @1
      (local.set 7
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load align=1
                (local.get 0))
              (local.get 6))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 4)
                  (local.get 5))
                (local.get 3))
              (local.get 5)))
          (v128.xor
            (i32x4.shl
              (local.get 2)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 2)
              (i32.const 27)))))
      (local.set 8
        (v128.xor
          (i32x4.shl
            (local.get 3)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 3)
            (i32.const 2))))
      (local.set 9
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=16 align=1
                (local.get 0))
              (local.get 5))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 8)
                  (local.get 4))
                (local.get 2))
              (local.get 4)))
          (v128.xor
            (i32x4.shl
              (local.get 7)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 7)
              (i32.const 27)))))
      (local.set 10
        (v128.xor
          (i32x4.shl
            (local.get 2)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 2)
            (i32.const 2))))
      (local.set 11
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=32 align=1
                (local.get 0))
              (local.get 4))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 10)
                  (local.get 8))
                (local.get 7))
              (local.get 8)))
          (v128.xor
            (i32x4.shl
              (local.get 9)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 9)
              (i32.const 27)))))
      (local.set 12
        (v128.xor
          (i32x4.shl
            (local.get 7)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 7)
            (i32.const 2))))
      (local.set 13
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=48 align=1
                (local.get 0))
              (local.get 8))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 12)
                  (local.get 10))
                (local.get 9))
              (local.get 10)))
          (v128.xor
            (i32x4.shl
              (local.get 11)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 11)
              (i32.const 27)))))
      (local.set 14
        (v128.xor
          (i32x4.shl
            (local.get 9)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 9)
            (i32.const 2))))
      (local.set 15
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=64 align=1
                (local.get 0))
              (local.get 10))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 14)
                  (local.get 12))
                (local.get 11))
              (local.get 12)))
          (v128.xor
            (i32x4.shl
              (local.get 13)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 13)
              (i32.const 27)))))
      (local.set 16
        (v128.xor
          (i32x4.shl
            (local.get 11)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 11)
            (i32.const 2))))
      (local.set 17
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=80 align=1
                (local.get 0))
              (local.get 12))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 16)
                  (local.get 14))
                (local.get 13))
              (local.get 14)))
          (v128.xor
            (i32x4.shl
              (local.get 15)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 15)
              (i32.const 27)))))
      (local.set 18
        (v128.xor
          (i32x4.shl
            (local.get 13)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 13)
            (i32.const 2))))
      (local.set 19
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=96 align=1
                (local.get 0))
              (local.get 14))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 18)
                  (local.get 16))
                (local.get 15))
              (local.get 16)))
          (v128.xor
            (i32x4.shl
              (local.get 17)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 17)
              (i32.const 27)))))
      (local.set 20
        (v128.xor
          (i32x4.shl
            (local.get 15)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 15)
            (i32.const 2))))
      (local.set 21
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=112 align=1
                (local.get 0))
              (local.get 16))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 20)
                  (local.get 18))
                (local.get 17))
              (local.get 18)))
          (v128.xor
            (i32x4.shl
              (local.get 19)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 19)
              (i32.const 27)))))
      (local.set 22
        (v128.xor
          (i32x4.shl
            (local.get 17)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 17)
            (i32.const 2))))
      (local.set 23
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=128 align=1
                (local.get 0))
              (local.get 18))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 22)
                  (local.get 20))
                (local.get 19))
              (local.get 20)))
          (v128.xor
            (i32x4.shl
              (local.get 21)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 21)
              (i32.const 27)))))
      (local.set 24
        (v128.xor
          (i32x4.shl
            (local.get 19)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 19)
            (i32.const 2))))
      (local.set 25
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=144 align=1
                (local.get 0))
              (local.get 20))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 24)
                  (local.get 22))
                (local.get 21))
              (local.get 22)))
          (v128.xor
            (i32x4.shl
              (local.get 23)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 23)
              (i32.const 27)))))
      (local.set 26
        (v128.xor
          (i32x4.shl
            (local.get 21)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 21)
            (i32.const 2))))
      (local.set 27
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=160 align=1
                (local.get 0))
              (local.get 22))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 26)
                  (local.get 24))
                (local.get 23))
              (local.get 24)))
          (v128.xor
            (i32x4.shl
              (local.get 25)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 25)
              (i32.const 27)))))
      (local.set 28
        (v128.xor
          (i32x4.shl
            (local.get 23)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 23)
            (i32.const 2))))
      (local.set 29
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=176 align=1
                (local.get 0))
              (local.get 24))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 28)
                  (local.get 26))
                (local.get 25))
              (local.get 26)))
          (v128.xor
            (i32x4.shl
              (local.get 27)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 27)
              (i32.const 27)))))
      (local.set 30
        (v128.xor
          (i32x4.shl
            (local.get 25)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 25)
            (i32.const 2))))
      (local.set 31
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=192 align=1
                (local.get 0))
              (local.get 26))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 30)
                  (local.get 28))
                (local.get 27))
              (local.get 28)))
          (v128.xor
            (i32x4.shl
              (local.get 29)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 29)
              (i32.const 27)))))
      (local.set 32
        (v128.xor
          (i32x4.shl
            (local.get 27)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 27)
            (i32.const 2))))
      (local.set 33
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=208 align=1
                (local.get 0))
              (local.get 28))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 32)
                  (local.get 30))
                (local.get 29))
              (local.get 30)))
          (v128.xor
            (i32x4.shl
              (local.get 31)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 31)
              (i32.const 27)))))
      (local.set 34
        (v128.xor
          (i32x4.shl
            (local.get 29)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 29)
            (i32.const 2))))
      (local.set 35
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=224 align=1
                (local.get 0))
              (local.get 30))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 34)
                  (local.get 32))
                (local.get 31))
              (local.get 32)))
          (v128.xor
            (i32x4.shl
              (local.get 33)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 33)
              (i32.const 27)))))
      (local.set 36
        (v128.xor
          (i32x4.shl
            (local.get 31)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 31)
            (i32.const 2))))
      (local.set 37
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=240 align=1
                (local.get 0))
              (local.get 32))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 36)
                  (local.get 34))
                (local.get 33))
              (local.get 34)))
          (v128.xor
            (i32x4.shl
              (local.get 35)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 35)
              (i32.const 27)))))
      (local.set 38
        (v128.xor
          (i32x4.shl
            (local.get 33)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 33)
            (i32.const 2))))
      (local.set 39
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=256 align=1
                (local.get 0))
              (local.get 34))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 38)
                  (local.get 36))
                (local.get 35))
              (local.get 36)))
          (v128.xor
            (i32x4.shl
              (local.get 37)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 37)
              (i32.const 27)))))
      (local.set 40
        (v128.xor
          (i32x4.shl
            (local.get 35)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 35)
            (i32.const 2))))
      (local.set 41
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=272 align=1
                (local.get 0))
              (local.get 36))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 40)
                  (local.get 38))
                (local.get 37))
              (local.get 38)))
          (v128.xor
            (i32x4.shl
              (local.get 39)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 39)
              (i32.const 27)))))
      (local.set 42
        (v128.xor
          (i32x4.shl
            (local.get 37)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 37)
            (i32.const 2))))
      (local.set 43
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=288 align=1
                (local.get 0))
              (local.get 38))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 42)
                  (local.get 40))
                (local.get 39))
              (local.get 40)))
          (v128.xor
            (i32x4.shl
              (local.get 41)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 41)
              (i32.const 27)))))
      (local.set 44
        (v128.xor
          (i32x4.shl
            (local.get 39)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 39)
            (i32.const 2))))
      (local.set 45
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=304 align=1
                (local.get 0))
              (local.get 40))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 44)
                  (local.get 42))
                (local.get 41))
              (local.get 42)))
          (v128.xor
            (i32x4.shl
              (local.get 43)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 43)
              (i32.const 27)))))
      (local.set 46
        (v128.xor
          (i32x4.shl
            (local.get 41)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 41)
            (i32.const 2))))
      (local.set 47
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=320 align=1
                (local.get 0))
              (local.get 42))
            (v128.xor
              (v128.xor
                (local.get 44)
                (local.get 46))
              (local.get 43)))
          (v128.xor
            (i32x4.shl
              (local.get 45)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 45)
              (i32.const 27)))))
      (local.set 48
        (v128.xor
          (i32x4.shl
            (local.get 43)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 43)
            (i32.const 2))))
      (local.set 49
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=336 align=1
                (local.get 0))
              (local.get 44))
            (v128.xor
              (v128.xor
                (local.get 46)
                (local.get 48))
              (local.get 45)))
          (v128.xor
            (i32x4.shl
              (local.get 47)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 47)
              (i32.const 27)))))
      (local.set 50
        (v128.xor
          (i32x4.shl
            (local.get 45)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 45)
            (i32.const 2))))
      (local.set 51
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=352 align=1
                (local.get 0))
              (local.get 46))
            (v128.xor
              (v128.xor
                (local.get 48)
                (local.get 50))
              (local.get 47)))
          (v128.xor
            (i32x4.shl
              (local.get 49)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 49)
              (i32.const 27)))))
      (local.set 52
        (v128.xor
          (i32x4.shl
            (local.get 47)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 47)
            (i32.const 2))))
      (local.set 53
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=368 align=1
                (local.get 0))
              (local.get 48))
            (v128.xor
              (v128.xor
                (local.get 50)
                (local.get 52))
              (local.get 49)))
          (v128.xor
            (i32x4.shl
              (local.get 51)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 51)
              (i32.const 27)))))
      (local.set 54
        (v128.xor
          (i32x4.shl
            (local.get 49)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 49)
            (i32.const 2))))
      (local.set 55
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=384 align=1
                (local.get 0))
              (local.get 50))
            (v128.xor
              (v128.xor
                (local.get 52)
                (local.get 54))
              (local.get 51)))
          (v128.xor
            (i32x4.shl
              (local.get 53)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 53)
              (i32.const 27)))))
      (local.set 56
        (v128.xor
          (i32x4.shl
            (local.get 51)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 51)
            (i32.const 2))))
      (local.set 57
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=400 align=1
                (local.get 0))
              (local.get 52))
            (v128.xor
              (v128.xor
                (local.get 54)
                (local.get 56))
              (local.get 53)))
          (v128.xor
            (i32x4.shl
              (local.get 55)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 55)
              (i32.const 27)))))
      (local.set 58
        (v128.xor
          (i32x4.shl
            (local.get 53)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 53)
            (i32.const 2))))
      (local.set 59
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=416 align=1
                (local.get 0))
              (local.get 54))
            (v128.xor
              (v128.xor
                (local.get 56)
                (local.get 58))
              (local.get 55)))
          (v128.xor
            (i32x4.shl
              (local.get 57)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 57)
              (i32.const 27)))))
      (local.set 60
        (v128.xor
          (i32x4.shl
            (local.get 55)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 55)
            (i32.const 2))))
      (local.set 61
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=432 align=1
                (local.get 0))
              (local.get 56))
            (v128.xor
              (v128.xor
                (local.get 58)
                (local.get 60))
              (local.get 57)))
          (v128.xor
            (i32x4.shl
              (local.get 59)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 59)
              (i32.const 27)))))
      (local.set 62
        (v128.xor
          (i32x4.shl
            (local.get 57)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 57)
            (i32.const 2))))
      (local.set 63
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=448 align=1
                (local.get 0))
              (local.get 58))
            (v128.xor
              (v128.xor
                (local.get 60)
                (local.get 62))
              (local.get 59)))
          (v128.xor
            (i32x4.shl
              (local.get 61)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 61)
              (i32.const 27)))))
      (local.set 64
        (v128.xor
          (i32x4.shl
            (local.get 59)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 59)
            (i32.const 2))))
      (local.set 65
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=464 align=1
                (local.get 0))
              (local.get 60))
            (v128.xor
              (v128.xor
                (local.get 62)
                (local.get 64))
              (local.get 61)))
          (v128.xor
            (i32x4.shl
              (local.get 63)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 63)
              (i32.const 27)))))
      (local.set 66
        (v128.xor
          (i32x4.shl
            (local.get 61)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 61)
            (i32.const 2))))
      (local.set 67
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=480 align=1
                (local.get 0))
              (local.get 62))
            (v128.xor
              (v128.xor
                (local.get 64)
                (local.get 66))
              (local.get 63)))
          (v128.xor
            (i32x4.shl
              (local.get 65)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 65)
              (i32.const 27)))))
      (local.set 68
        (v128.xor
          (i32x4.shl
            (local.get 63)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 63)
            (i32.const 2))))
      (local.set 69
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=496 align=1
                (local.get 0))
              (local.get 64))
            (v128.xor
              (v128.xor
                (local.get 66)
                (local.get 68))
              (local.get 65)))
          (v128.xor
            (i32x4.shl
              (local.get 67)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 67)
              (i32.const 27)))))
      (local.set 70
        (v128.xor
          (i32x4.shl
            (local.get 65)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 65)
            (i32.const 2))))
      (local.set 71
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=512 align=1
                (local.get 0))
              (local.get 66))
            (v128.xor
              (v128.xor
                (local.get 68)
                (local.get 70))
              (local.get 67)))
          (v128.xor
            (i32x4.shl
              (local.get 69)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 69)
              (i32.const 27)))))
      (local.set 72
        (v128.xor
          (i32x4.shl
            (local.get 67)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 67)
            (i32.const 2))))
      (local.set 73
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=528 align=1
                (local.get 0))
              (local.get 68))
            (v128.xor
              (v128.xor
                (local.get 70)
                (local.get 72))
              (local.get 69)))
          (v128.xor
            (i32x4.shl
              (local.get 71)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 71)
              (i32.const 27)))))
      (local.set 74
        (v128.xor
          (i32x4.shl
            (local.get 69)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 69)
            (i32.const 2))))
      (local.set 75
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=544 align=1
                (local.get 0))
              (local.get 70))
            (v128.xor
              (v128.xor
                (local.get 72)
                (local.get 74))
              (local.get 71)))
          (v128.xor
            (i32x4.shl
              (local.get 73)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 73)
              (i32.const 27)))))
      (local.set 76
        (v128.xor
          (i32x4.shl
            (local.get 71)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 71)
            (i32.const 2))))
      (local.set 77
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=560 align=1
                (local.get 0))
              (local.get 72))
            (v128.xor
              (v128.xor
                (local.get 74)
                (local.get 76))
              (local.get 73)))
          (v128.xor
            (i32x4.shl
              (local.get 75)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 75)
              (i32.const 27)))))
      (local.set 78
        (v128.xor
          (i32x4.shl
            (local.get 73)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 73)
            (i32.const 2))))
      (local.set 79
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=576 align=1
                (local.get 0))
              (local.get 74))
            (v128.xor
              (v128.xor
                (local.get 76)
                (local.get 78))
              (local.get 75)))
          (v128.xor
            (i32x4.shl
              (local.get 77)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 77)
              (i32.const 27)))))
      (local.set 80
        (v128.xor
          (i32x4.shl
            (local.get 75)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 75)
            (i32.const 2))))
      (local.set 81
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=592 align=1
                (local.get 0))
              (local.get 76))
            (v128.xor
              (v128.xor
                (local.get 78)
                (local.get 80))
              (local.get 77)))
          (v128.xor
            (i32x4.shl
              (local.get 79)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 79)
              (i32.const 27)))))
      (local.set 82
        (v128.xor
          (i32x4.shl
            (local.get 77)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 77)
            (i32.const 2))))
      (local.set 83
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=608 align=1
                (local.get 0))
              (local.get 78))
            (v128.xor
              (v128.xor
                (local.get 80)
                (local.get 82))
              (local.get 79)))
          (v128.xor
            (i32x4.shl
              (local.get 81)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 81)
              (i32.const 27)))))
      (local.set 84
        (v128.xor
          (i32x4.shl
            (local.get 79)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 79)
            (i32.const 2))))
      (local.set 85
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=624 align=1
                (local.get 0))
              (local.get 80))
            (v128.xor
              (v128.xor
                (local.get 82)
                (local.get 84))
              (local.get 81)))
          (v128.xor
            (i32x4.shl
              (local.get 83)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 83)
              (i32.const 27)))))
      (local.set 86
        (v128.xor
          (i32x4.shl
            (local.get 81)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 81)
            (i32.const 2))))
      (local.set 87
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=640 align=1
                (local.get 0))
              (local.get 82))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 83)
                  (local.get 86))
                (v128.xor
                  (local.get 86)
                  (local.get 84)))
              (local.get 86)))
          (v128.xor
            (i32x4.shl
              (local.get 85)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 85)
              (i32.const 27)))))
      (local.set 88
        (v128.xor
          (i32x4.shl
            (local.get 83)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 83)
            (i32.const 2))))
      (local.set 89
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=656 align=1
                (local.get 0))
              (local.get 84))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 85)
                  (local.get 88))
                (v128.xor
                  (local.get 88)
                  (local.get 86)))
              (local.get 88)))
          (v128.xor
            (i32x4.shl
              (local.get 87)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 87)
              (i32.const 27)))))
      (local.set 90
        (v128.xor
          (i32x4.shl
            (local.get 85)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 85)
            (i32.const 2))))
      (local.set 91
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=672 align=1
                (local.get 0))
              (local.get 86))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 87)
                  (local.get 90))
                (v128.xor
                  (local.get 90)
                  (local.get 88)))
              (local.get 90)))
          (v128.xor
            (i32x4.shl
              (local.get 89)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 89)
              (i32.const 27)))))
      (local.set 92
        (v128.xor
          (i32x4.shl
            (local.get 87)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 87)
            (i32.const 2))))
      (local.set 93
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=688 align=1
                (local.get 0))
              (local.get 88))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 89)
                  (local.get 92))
                (v128.xor
                  (local.get 92)
                  (local.get 90)))
              (local.get 92)))
          (v128.xor
            (i32x4.shl
              (local.get 91)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 91)
              (i32.const 27)))))
      (local.set 94
        (v128.xor
          (i32x4.shl
            (local.get 89)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 89)
            (i32.const 2))))
      (local.set 95
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=704 align=1
                (local.get 0))
              (local.get 90))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 91)
                  (local.get 94))
                (v128.xor
                  (local.get 94)
                  (local.get 92)))
              (local.get 94)))
          (v128.xor
            (i32x4.shl
              (local.get 93)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 93)
              (i32.const 27)))))
      (local.set 96
        (v128.xor
          (i32x4.shl
            (local.get 91)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 91)
            (i32.const 2))))
      (local.set 97
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=720 align=1
                (local.get 0))
              (local.get 92))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 93)
                  (local.get 96))
                (v128.xor
                  (local.get 96)
                  (local.get 94)))
              (local.get 96)))
          (v128.xor
            (i32x4.shl
              (local.get 95)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 95)
              (i32.const 27)))))
      (local.set 98
        (v128.xor
          (i32x4.shl
            (local.get 93)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 93)
            (i32.const 2))))
      (local.set 99
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=736 align=1
                (local.get 0))
              (local.get 94))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 95)
                  (local.get 98))
                (v128.xor
                  (local.get 98)
                  (local.get 96)))
              (local.get 98)))
          (v128.xor
            (i32x4.shl
              (local.get 97)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 97)
              (i32.const 27)))))
      (local.set 100
        (v128.xor
          (i32x4.shl
            (local.get 95)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 95)
            (i32.const 2))))
      (local.set 101
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=752 align=1
                (local.get 0))
              (local.get 96))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 97)
                  (local.get 100))
                (v128.xor
                  (local.get 100)
                  (local.get 98)))
              (local.get 100)))
          (v128.xor
            (i32x4.shl
              (local.get 99)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 99)
              (i32.const 27)))))
      (local.set 102
        (v128.xor
          (i32x4.shl
            (local.get 97)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 97)
            (i32.const 2))))
      (local.set 103
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=768 align=1
                (local.get 0))
              (local.get 98))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 99)
                  (local.get 102))
                (v128.xor
                  (local.get 102)
                  (local.get 100)))
              (local.get 102)))
          (v128.xor
            (i32x4.shl
              (local.get 101)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 101)
              (i32.const 27)))))
      (local.set 104
        (v128.xor
          (i32x4.shl
            (local.get 99)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 99)
            (i32.const 2))))
      (local.set 105
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=784 align=1
                (local.get 0))
              (local.get 100))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 101)
                  (local.get 104))
                (v128.xor
                  (local.get 104)
                  (local.get 102)))
              (local.get 104)))
          (v128.xor
            (i32x4.shl
              (local.get 103)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 103)
              (i32.const 27)))))
      (local.set 106
        (v128.xor
          (i32x4.shl
            (local.get 101)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 101)
            (i32.const 2))))
      (local.set 107
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=800 align=1
                (local.get 0))
              (local.get 102))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 103)
                  (local.get 106))
                (v128.xor
                  (local.get 106)
                  (local.get 104)))
              (local.get 106)))
          (v128.xor
            (i32x4.shl
              (local.get 105)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 105)
              (i32.const 27)))))
      (local.set 108
        (v128.xor
          (i32x4.shl
            (local.get 103)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 103)
            (i32.const 2))))
      (local.set 109
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=816 align=1
                (local.get 0))
              (local.get 104))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 105)
                  (local.get 108))
                (v128.xor
                  (local.get 108)
                  (local.get 106)))
              (local.get 108)))
          (v128.xor
            (i32x4.shl
              (local.get 107)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 107)
              (i32.const 27)))))
      (local.set 110
        (v128.xor
          (i32x4.shl
            (local.get 105)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 105)
            (i32.const 2))))
      (local.set 111
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=832 align=1
                (local.get 0))
              (local.get 106))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 107)
                  (local.get 110))
                (v128.xor
                  (local.get 110)
                  (local.get 108)))
              (local.get 110)))
          (v128.xor
            (i32x4.shl
              (local.get 109)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 109)
              (i32.const 27)))))
      (local.set 112
        (v128.xor
          (i32x4.shl
            (local.get 107)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 107)
            (i32.const 2))))
      (local.set 113
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=848 align=1
                (local.get 0))
              (local.get 108))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 109)
                  (local.get 112))
                (v128.xor
                  (local.get 112)
                  (local.get 110)))
              (local.get 112)))
          (v128.xor
            (i32x4.shl
              (local.get 111)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 111)
              (i32.const 27)))))
      (local.set 114
        (v128.xor
          (i32x4.shl
            (local.get 109)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 109)
            (i32.const 2))))
      (local.set 115
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=864 align=1
                (local.get 0))
              (local.get 110))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 111)
                  (local.get 114))
                (v128.xor
                  (local.get 114)
                  (local.get 112)))
              (local.get 114)))
          (v128.xor
            (i32x4.shl
              (local.get 113)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 113)
              (i32.const 27)))))
      (local.set 116
        (v128.xor
          (i32x4.shl
            (local.get 111)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 111)
            (i32.const 2))))
      (local.set 117
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=880 align=1
                (local.get 0))
              (local.get 112))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 113)
                  (local.get 116))
                (v128.xor
                  (local.get 116)
                  (local.get 114)))
              (local.get 116)))
          (v128.xor
            (i32x4.shl
              (local.get 115)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 115)
              (i32.const 27)))))
      (local.set 118
        (v128.xor
          (i32x4.shl
            (local.get 113)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 113)
            (i32.const 2))))
      (local.set 119
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=896 align=1
                (local.get 0))
              (local.get 114))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 115)
                  (local.get 118))
                (v128.xor
                  (local.get 118)
                  (local.get 116)))
              (local.get 118)))
          (v128.xor
            (i32x4.shl
              (local.get 117)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 117)
              (i32.const 27)))))
      (local.set 120
        (v128.xor
          (i32x4.shl
            (local.get 115)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 115)
            (i32.const 2))))
      (local.set 121
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=912 align=1
                (local.get 0))
              (local.get 116))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 117)
                  (local.get 120))
                (v128.xor
                  (local.get 120)
                  (local.get 118)))
              (local.get 120)))
          (v128.xor
            (i32x4.shl
              (local.get 119)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 119)
              (i32.const 27)))))
      (local.set 122
        (v128.xor
          (i32x4.shl
            (local.get 117)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 117)
            (i32.const 2))))
      (local.set 123
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=928 align=1
                (local.get 0))
              (local.get 118))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 119)
                  (local.get 122))
                (v128.xor
                  (local.get 122)
                  (local.get 120)))
              (local.get 122)))
          (v128.xor
            (i32x4.shl
              (local.get 121)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 121)
              (i32.const 27)))))
      (local.set 124
        (v128.xor
          (i32x4.shl
            (local.get 119)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 119)
            (i32.const 2))))
      (local.set 125
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=944 align=1
                (local.get 0))
              (local.get 120))
            (v128.xor
              (v128.and
                (v128.xor
                  (local.get 121)
                  (local.get 124))
                (v128.xor
                  (local.get 124)
                  (local.get 122)))
              (local.get 124)))
          (v128.xor
            (i32x4.shl
              (local.get 123)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 123)
              (i32.const 27)))))
      (local.set 126
        (v128.xor
          (i32x4.shl
            (local.get 121)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 121)
            (i32.const 2))))
      (local.set 127
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=960 align=1
                (local.get 0))
              (local.get 122))
            (v128.xor
              (v128.xor
                (local.get 124)
                (local.get 126))
              (local.get 123)))
          (v128.xor
            (i32x4.shl
              (local.get 125)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 125)
              (i32.const 27)))))
      (local.set 128
        (v128.xor
          (i32x4.shl
            (local.get 123)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 123)
            (i32.const 2))))
      (local.set 129
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=976 align=1
                (local.get 0))
              (local.get 124))
            (v128.xor
              (v128.xor
                (local.get 126)
                (local.get 128))
              (local.get 125)))
          (v128.xor
            (i32x4.shl
              (local.get 127)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 127)
              (i32.const 27)))))
      (local.set 130
        (v128.xor
          (i32x4.shl
            (local.get 125)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 125)
            (i32.const 2))))
      (local.set 131
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=992 align=1
                (local.get 0))
              (local.get 126))
            (v128.xor
              (v128.xor
                (local.get 128)
                (local.get 130))
              (local.get 127)))
          (v128.xor
            (i32x4.shl
              (local.get 129)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 129)
              (i32.const 27)))))
      (local.set 132
        (v128.xor
          (i32x4.shl
            (local.get 127)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 127)
            (i32.const 2))))
      (local.set 133
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1008 align=1
                (local.get 0))
              (local.get 128))
            (v128.xor
              (v128.xor
                (local.get 130)
                (local.get 132))
              (local.get 129)))
          (v128.xor
            (i32x4.shl
              (local.get 131)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 131)
              (i32.const 27)))))
      (local.set 134
        (v128.xor
          (i32x4.shl
            (local.get 129)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 129)
            (i32.const 2))))
      (local.set 135
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1024 align=1
                (local.get 0))
              (local.get 130))
            (v128.xor
              (v128.xor
                (local.get 132)
                (local.get 134))
              (local.get 131)))
          (v128.xor
            (i32x4.shl
              (local.get 133)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 133)
              (i32.const 27)))))
      (local.set 136
        (v128.xor
          (i32x4.shl
            (local.get 131)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 131)
            (i32.const 2))))
      (local.set 137
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1040 align=1
                (local.get 0))
              (local.get 132))
            (v128.xor
              (v128.xor
                (local.get 134)
                (local.get 136))
              (local.get 133)))
          (v128.xor
            (i32x4.shl
              (local.get 135)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 135)
              (i32.const 27)))))
      (local.set 138
        (v128.xor
          (i32x4.shl
            (local.get 133)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 133)
            (i32.const 2))))
      (local.set 139
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1056 align=1
                (local.get 0))
              (local.get 134))
            (v128.xor
              (v128.xor
                (local.get 136)
                (local.get 138))
              (local.get 135)))
          (v128.xor
            (i32x4.shl
              (local.get 137)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 137)
              (i32.const 27)))))
      (local.set 140
        (v128.xor
          (i32x4.shl
            (local.get 135)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 135)
            (i32.const 2))))
      (local.set 141
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1072 align=1
                (local.get 0))
              (local.get 136))
            (v128.xor
              (v128.xor
                (local.get 138)
                (local.get 140))
              (local.get 137)))
          (v128.xor
            (i32x4.shl
              (local.get 139)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 139)
              (i32.const 27)))))
      (local.set 142
        (v128.xor
          (i32x4.shl
            (local.get 137)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 137)
            (i32.const 2))))
      (local.set 143
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1088 align=1
                (local.get 0))
              (local.get 138))
            (v128.xor
              (v128.xor
                (local.get 140)
                (local.get 142))
              (local.get 139)))
          (v128.xor
            (i32x4.shl
              (local.get 141)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 141)
              (i32.const 27)))))
      (local.set 144
        (v128.xor
          (i32x4.shl
            (local.get 139)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 139)
            (i32.const 2))))
      (local.set 145
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1104 align=1
                (local.get 0))
              (local.get 140))
            (v128.xor
              (v128.xor
                (local.get 142)
                (local.get 144))
              (local.get 141)))
          (v128.xor
            (i32x4.shl
              (local.get 143)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 143)
              (i32.const 27)))))
      (local.set 146
        (v128.xor
          (i32x4.shl
            (local.get 141)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 141)
            (i32.const 2))))
      (local.set 147
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1120 align=1
                (local.get 0))
              (local.get 142))
            (v128.xor
              (v128.xor
                (local.get 144)
                (local.get 146))
              (local.get 143)))
          (v128.xor
            (i32x4.shl
              (local.get 145)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 145)
              (i32.const 27)))))
      (local.set 148
        (v128.xor
          (i32x4.shl
            (local.get 143)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 143)
            (i32.const 2))))
      (local.set 149
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1136 align=1
                (local.get 0))
              (local.get 144))
            (v128.xor
              (v128.xor
                (local.get 146)
                (local.get 148))
              (local.get 145)))
          (v128.xor
            (i32x4.shl
              (local.get 147)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 147)
              (i32.const 27)))))
      (local.set 150
        (v128.xor
          (i32x4.shl
            (local.get 145)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 145)
            (i32.const 2))))
      (local.set 151
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1152 align=1
                (local.get 0))
              (local.get 146))
            (v128.xor
              (v128.xor
                (local.get 148)
                (local.get 150))
              (local.get 147)))
          (v128.xor
            (i32x4.shl
              (local.get 149)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 149)
              (i32.const 27)))))
      (local.set 152
        (v128.xor
          (i32x4.shl
            (local.get 147)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 147)
            (i32.const 2))))
      (local.set 153
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1168 align=1
                (local.get 0))
              (local.get 148))
            (v128.xor
              (v128.xor
                (local.get 150)
                (local.get 152))
              (local.get 149)))
          (v128.xor
            (i32x4.shl
              (local.get 151)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 151)
              (i32.const 27)))))
      (local.set 154
        (v128.xor
          (i32x4.shl
            (local.get 149)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 149)
            (i32.const 2))))
      (local.set 155
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1184 align=1
                (local.get 0))
              (local.get 150))
            (v128.xor
              (v128.xor
                (local.get 152)
                (local.get 154))
              (local.get 151)))
          (v128.xor
            (i32x4.shl
              (local.get 153)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 153)
              (i32.const 27)))))
      (local.set 156
        (v128.xor
          (i32x4.shl
            (local.get 151)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 151)
            (i32.const 2))))
      (local.set 157
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1200 align=1
                (local.get 0))
              (local.get 152))
            (v128.xor
              (v128.xor
                (local.get 154)
                (local.get 156))
              (local.get 153)))
          (v128.xor
            (i32x4.shl
              (local.get 155)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 155)
              (i32.const 27)))))
      (local.set 158
        (v128.xor
          (i32x4.shl
            (local.get 153)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 153)
            (i32.const 2))))
      (local.set 159
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1216 align=1
                (local.get 0))
              (local.get 154))
            (v128.xor
              (v128.xor
                (local.get 156)
                (local.get 158))
              (local.get 155)))
          (v128.xor
            (i32x4.shl
              (local.get 157)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 157)
              (i32.const 27)))))
      (local.set 160
        (v128.xor
          (i32x4.shl
            (local.get 155)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 155)
            (i32.const 2))))
      (local.set 161
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1232 align=1
                (local.get 0))
              (local.get 156))
            (v128.xor
              (v128.xor
                (local.get 158)
                (local.get 160))
              (local.get 157)))
          (v128.xor
            (i32x4.shl
              (local.get 159)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 159)
              (i32.const 27)))))
      (local.set 162
        (v128.xor
          (i32x4.shl
            (local.get 157)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 157)
            (i32.const 2))))
      (local.set 163
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1248 align=1
                (local.get 0))
              (local.get 158))
            (v128.xor
              (v128.xor
                (local.get 160)
                (local.get 162))
              (local.get 159)))
          (v128.xor
            (i32x4.shl
              (local.get 161)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 161)
              (i32.const 27)))))
      (local.set 164
        (v128.xor
          (i32x4.shl
            (local.get 159)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 159)
            (i32.const 2))))
      (local.set 165
        (i32x4.add
          (i32x4.add
            (i32x4.add
              (v128.load offset=1264 align=1
                (local.get 0))
              (local.get 160))
            (v128.xor
              (v128.xor
                (local.get 162)
                (local.get 164))
              (local.get 161)))
          (v128.xor
            (i32x4.shl
              (local.get 163)
              (i32.const 5))
            (i32x4.shr_u
              (local.get 163)
              (i32.const 27)))))
      (local.set 166
        (v128.xor
          (i32x4.shl
            (local.get 161)
            (i32.const 30))
          (i32x4.shr_u
            (local.get 161)
            (i32.const 2))))
      (i32x4.add
        (local.get 2)
        (local.get 165))
      (i32x4.add
        (local.get 3)
        (local.get 163))
      (i32x4.add
        (local.get 4)
        (local.get 166))
      (i32x4.add
        (local.get 5)
        (local.get 164))
      (local.set 6
        (i32x4.add
          (local.get 6)
          (local.get 162)))
      (local.set 5)
      (local.set 4)
      (local.set 3)
      (local.set 2)
      (local.set 0
        (i32.add
          (local.get 0)
          (i32.const 1280)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 0)
          (local.get 1))))
    (v128.store align=1
      (i32.const 0)
      (local.get 2))
    (v128.store align=1
      (i32.const 16)
      (local.get 3))
    (v128.store align=1
      (i32.const 32)
      (local.get 4))
    (v128.store align=1
      (i32.const 48)
      (local.get 5))
    (v128.store align=1
      (i32.const 64)
      (local.get 6))))
