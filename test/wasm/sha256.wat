(module
  (type (;0;) (func (param i32 i32)))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "absorb") (type 0) (param i32 i32)
    (local i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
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
      (local.set 10
        (i32.load align=1
          (local.get 0)))
      (local.set 11
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 10)
                (i32.const 1116352408))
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
      (local.set 12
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
          (local.get 11)))
      (local.set 13
        (i32.add
          (local.get 5)
          (local.get 11)))
      (local.set 14
        (i32.load offset=4 align=1
          (local.get 0)))
      (local.set 15
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 14)
                (i32.const 1899447441))
              (local.get 8))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 6)
                  (local.get 7))
                (local.get 13))
              (local.get 7)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 13)
                (i32.const 6))
              (i32.rotr
                (local.get 13)
                (i32.const 11)))
            (i32.rotr
              (local.get 13)
              (i32.const 25)))))
      (local.set 16
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 12)
                  (local.get 2))
                (i32.xor
                  (local.get 2)
                  (local.get 3)))
              (local.get 2))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 12)
                  (i32.const 2))
                (i32.rotr
                  (local.get 12)
                  (i32.const 13)))
              (i32.rotr
                (local.get 12)
                (i32.const 22))))
          (local.get 15)))
      (local.set 17
        (i32.add
          (local.get 4)
          (local.get 15)))
      (local.set 18
        (i32.load offset=8 align=1
          (local.get 0)))
      (local.set 19
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 18)
                (i32.const -1245643825))
              (local.get 7))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 13)
                  (local.get 6))
                (local.get 17))
              (local.get 6)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 17)
                (i32.const 6))
              (i32.rotr
                (local.get 17)
                (i32.const 11)))
            (i32.rotr
              (local.get 17)
              (i32.const 25)))))
      (local.set 20
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 16)
                  (local.get 12))
                (i32.xor
                  (local.get 12)
                  (local.get 2)))
              (local.get 12))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 16)
                  (i32.const 2))
                (i32.rotr
                  (local.get 16)
                  (i32.const 13)))
              (i32.rotr
                (local.get 16)
                (i32.const 22))))
          (local.get 19)))
      (local.set 21
        (i32.add
          (local.get 3)
          (local.get 19)))
      (local.set 22
        (i32.load offset=12 align=1
          (local.get 0)))
      (local.set 23
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 22)
                (i32.const -373957723))
              (local.get 6))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 17)
                  (local.get 13))
                (local.get 21))
              (local.get 13)))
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
      (local.set 24
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 20)
                  (local.get 16))
                (i32.xor
                  (local.get 16)
                  (local.get 12)))
              (local.get 16))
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
          (local.get 23)))
      (local.set 25
        (i32.add
          (local.get 2)
          (local.get 23)))
      (local.set 26
        (i32.load offset=16 align=1
          (local.get 0)))
      (local.set 27
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 26)
                (i32.const 961987163))
              (local.get 13))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 21)
                  (local.get 17))
                (local.get 25))
              (local.get 17)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 25)
                (i32.const 6))
              (i32.rotr
                (local.get 25)
                (i32.const 11)))
            (i32.rotr
              (local.get 25)
              (i32.const 25)))))
      (local.set 28
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 24)
                  (local.get 20))
                (i32.xor
                  (local.get 20)
                  (local.get 16)))
              (local.get 20))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 24)
                  (i32.const 2))
                (i32.rotr
                  (local.get 24)
                  (i32.const 13)))
              (i32.rotr
                (local.get 24)
                (i32.const 22))))
          (local.get 27)))
      (local.set 29
        (i32.add
          (local.get 12)
          (local.get 27)))
      (local.set 30
        (i32.load offset=20 align=1
          (local.get 0)))
      (local.set 31
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 30)
                (i32.const 1508970993))
              (local.get 17))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 25)
                  (local.get 21))
                (local.get 29))
              (local.get 21)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 29)
                (i32.const 6))
              (i32.rotr
                (local.get 29)
                (i32.const 11)))
            (i32.rotr
              (local.get 29)
              (i32.const 25)))))
      (local.set 32
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 28)
                  (local.get 24))
                (i32.xor
                  (local.get 24)
                  (local.get 20)))
              (local.get 24))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 28)
                  (i32.const 2))
                (i32.rotr
                  (local.get 28)
                  (i32.const 13)))
              (i32.rotr
                (local.get 28)
                (i32.const 22))))
          (local.get 31)))
      (local.set 33
        (i32.add
          (local.get 16)
          (local.get 31)))
      (local.set 34
        (i32.load offset=24 align=1
          (local.get 0)))
      (local.set 35
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 34)
                (i32.const -1841331548))
              (local.get 21))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 29)
                  (local.get 25))
                (local.get 33))
              (local.get 25)))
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
      (local.set 36
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 32)
                  (local.get 28))
                (i32.xor
                  (local.get 28)
                  (local.get 24)))
              (local.get 28))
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
          (local.get 35)))
      (local.set 37
        (i32.add
          (local.get 20)
          (local.get 35)))
      (local.set 38
        (i32.load offset=28 align=1
          (local.get 0)))
      (local.set 39
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 38)
                (i32.const -1424204075))
              (local.get 25))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 33)
                  (local.get 29))
                (local.get 37))
              (local.get 29)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 37)
                (i32.const 6))
              (i32.rotr
                (local.get 37)
                (i32.const 11)))
            (i32.rotr
              (local.get 37)
              (i32.const 25)))))
      (local.set 40
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 36)
                  (local.get 32))
                (i32.xor
                  (local.get 32)
                  (local.get 28)))
              (local.get 32))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 36)
                  (i32.const 2))
                (i32.rotr
                  (local.get 36)
                  (i32.const 13)))
              (i32.rotr
                (local.get 36)
                (i32.const 22))))
          (local.get 39)))
      (local.set 41
        (i32.add
          (local.get 24)
          (local.get 39)))
      (local.set 42
        (i32.load offset=32 align=1
          (local.get 0)))
      (local.set 43
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 42)
                (i32.const -670586216))
              (local.get 29))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 37)
                  (local.get 33))
                (local.get 41))
              (local.get 33)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 41)
                (i32.const 6))
              (i32.rotr
                (local.get 41)
                (i32.const 11)))
            (i32.rotr
              (local.get 41)
              (i32.const 25)))))
      (local.set 44
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 40)
                  (local.get 36))
                (i32.xor
                  (local.get 36)
                  (local.get 32)))
              (local.get 36))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 40)
                  (i32.const 2))
                (i32.rotr
                  (local.get 40)
                  (i32.const 13)))
              (i32.rotr
                (local.get 40)
                (i32.const 22))))
          (local.get 43)))
      (local.set 45
        (i32.add
          (local.get 28)
          (local.get 43)))
      (local.set 46
        (i32.load offset=36 align=1
          (local.get 0)))
      (local.set 47
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 46)
                (i32.const 310598401))
              (local.get 33))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 41)
                  (local.get 37))
                (local.get 45))
              (local.get 37)))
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
      (local.set 48
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 44)
                  (local.get 40))
                (i32.xor
                  (local.get 40)
                  (local.get 36)))
              (local.get 40))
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
          (local.get 47)))
      (local.set 49
        (i32.add
          (local.get 32)
          (local.get 47)))
      (local.set 50
        (i32.load offset=40 align=1
          (local.get 0)))
      (local.set 51
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 50)
                (i32.const 607225278))
              (local.get 37))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 45)
                  (local.get 41))
                (local.get 49))
              (local.get 41)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 49)
                (i32.const 6))
              (i32.rotr
                (local.get 49)
                (i32.const 11)))
            (i32.rotr
              (local.get 49)
              (i32.const 25)))))
      (local.set 52
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 48)
                  (local.get 44))
                (i32.xor
                  (local.get 44)
                  (local.get 40)))
              (local.get 44))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 48)
                  (i32.const 2))
                (i32.rotr
                  (local.get 48)
                  (i32.const 13)))
              (i32.rotr
                (local.get 48)
                (i32.const 22))))
          (local.get 51)))
      (local.set 53
        (i32.add
          (local.get 36)
          (local.get 51)))
      (local.set 54
        (i32.load offset=44 align=1
          (local.get 0)))
      (local.set 55
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 54)
                (i32.const 1426881987))
              (local.get 41))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 49)
                  (local.get 45))
                (local.get 53))
              (local.get 45)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 53)
                (i32.const 6))
              (i32.rotr
                (local.get 53)
                (i32.const 11)))
            (i32.rotr
              (local.get 53)
              (i32.const 25)))))
      (local.set 56
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 52)
                  (local.get 48))
                (i32.xor
                  (local.get 48)
                  (local.get 44)))
              (local.get 48))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 52)
                  (i32.const 2))
                (i32.rotr
                  (local.get 52)
                  (i32.const 13)))
              (i32.rotr
                (local.get 52)
                (i32.const 22))))
          (local.get 55)))
      (local.set 57
        (i32.add
          (local.get 40)
          (local.get 55)))
      (local.set 58
        (i32.load offset=48 align=1
          (local.get 0)))
      (local.set 59
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 58)
                (i32.const 1925078388))
              (local.get 45))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 53)
                  (local.get 49))
                (local.get 57))
              (local.get 49)))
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
      (local.set 60
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 56)
                  (local.get 52))
                (i32.xor
                  (local.get 52)
                  (local.get 48)))
              (local.get 52))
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
          (local.get 59)))
      (local.set 61
        (i32.add
          (local.get 44)
          (local.get 59)))
      (local.set 62
        (i32.load offset=52 align=1
          (local.get 0)))
      (local.set 63
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 62)
                (i32.const -2132889090))
              (local.get 49))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 57)
                  (local.get 53))
                (local.get 61))
              (local.get 53)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 61)
                (i32.const 6))
              (i32.rotr
                (local.get 61)
                (i32.const 11)))
            (i32.rotr
              (local.get 61)
              (i32.const 25)))))
      (local.set 64
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 60)
                  (local.get 56))
                (i32.xor
                  (local.get 56)
                  (local.get 52)))
              (local.get 56))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 60)
                  (i32.const 2))
                (i32.rotr
                  (local.get 60)
                  (i32.const 13)))
              (i32.rotr
                (local.get 60)
                (i32.const 22))))
          (local.get 63)))
      (local.set 65
        (i32.add
          (local.get 48)
          (local.get 63)))
      (local.set 66
        (i32.load offset=56 align=1
          (local.get 0)))
      (local.set 67
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 66)
                (i32.const -1680079193))
              (local.get 53))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 61)
                  (local.get 57))
                (local.get 65))
              (local.get 57)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 65)
                (i32.const 6))
              (i32.rotr
                (local.get 65)
                (i32.const 11)))
            (i32.rotr
              (local.get 65)
              (i32.const 25)))))
      (local.set 68
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 64)
                  (local.get 60))
                (i32.xor
                  (local.get 60)
                  (local.get 56)))
              (local.get 60))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 64)
                  (i32.const 2))
                (i32.rotr
                  (local.get 64)
                  (i32.const 13)))
              (i32.rotr
                (local.get 64)
                (i32.const 22))))
          (local.get 67)))
      (local.set 69
        (i32.add
          (local.get 52)
          (local.get 67)))
      (local.set 70
        (i32.load offset=60 align=1
          (local.get 0)))
      (local.set 71
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 70)
                (i32.const -1046744716))
              (local.get 57))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 65)
                  (local.get 61))
                (local.get 69))
              (local.get 61)))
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
      (local.set 72
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 68)
                  (local.get 64))
                (i32.xor
                  (local.get 64)
                  (local.get 60)))
              (local.get 64))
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
          (local.get 71)))
      (local.set 73
        (i32.add
          (local.get 56)
          (local.get 71)))
      (local.set 74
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
        (local.get 74))
      (local.set 75
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 74)
                (i32.const -459576895))
              (local.get 61))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 69)
                  (local.get 65))
                (local.get 73))
              (local.get 65)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 73)
                (i32.const 6))
              (i32.rotr
                (local.get 73)
                (i32.const 11)))
            (i32.rotr
              (local.get 73)
              (i32.const 25)))))
      (local.set 76
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 72)
                  (local.get 68))
                (i32.xor
                  (local.get 68)
                  (local.get 64)))
              (local.get 68))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 72)
                  (i32.const 2))
                (i32.rotr
                  (local.get 72)
                  (i32.const 13)))
              (i32.rotr
                (local.get 72)
                (i32.const 22))))
          (local.get 75)))
      (local.set 77
        (i32.add
          (local.get 60)
          (local.get 75)))
      (local.set 78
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
        (local.get 78))
      (local.set 79
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 78)
                (i32.const -272742522))
              (local.get 65))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 73)
                  (local.get 69))
                (local.get 77))
              (local.get 69)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 77)
                (i32.const 6))
              (i32.rotr
                (local.get 77)
                (i32.const 11)))
            (i32.rotr
              (local.get 77)
              (i32.const 25)))))
      (local.set 80
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 76)
                  (local.get 72))
                (i32.xor
                  (local.get 72)
                  (local.get 68)))
              (local.get 72))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 76)
                  (i32.const 2))
                (i32.rotr
                  (local.get 76)
                  (i32.const 13)))
              (i32.rotr
                (local.get 76)
                (i32.const 22))))
          (local.get 79)))
      (local.set 81
        (i32.add
          (local.get 64)
          (local.get 79)))
      (local.set 82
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
        (local.get 82))
      (local.set 83
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 82)
                (i32.const 264347078))
              (local.get 69))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 77)
                  (local.get 73))
                (local.get 81))
              (local.get 73)))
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
      (local.set 84
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 80)
                  (local.get 76))
                (i32.xor
                  (local.get 76)
                  (local.get 72)))
              (local.get 76))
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
          (local.get 83)))
      (local.set 85
        (i32.add
          (local.get 68)
          (local.get 83)))
      (local.set 86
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
        (local.get 86))
      (local.set 87
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 86)
                (i32.const 604807628))
              (local.get 73))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 81)
                  (local.get 77))
                (local.get 85))
              (local.get 77)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 85)
                (i32.const 6))
              (i32.rotr
                (local.get 85)
                (i32.const 11)))
            (i32.rotr
              (local.get 85)
              (i32.const 25)))))
      (local.set 88
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 84)
                  (local.get 80))
                (i32.xor
                  (local.get 80)
                  (local.get 76)))
              (local.get 80))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 84)
                  (i32.const 2))
                (i32.rotr
                  (local.get 84)
                  (i32.const 13)))
              (i32.rotr
                (local.get 84)
                (i32.const 22))))
          (local.get 87)))
      (local.set 89
        (i32.add
          (local.get 72)
          (local.get 87)))
      (local.set 90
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
        (local.get 90))
      (local.set 91
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 90)
                (i32.const 770255983))
              (local.get 77))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 85)
                  (local.get 81))
                (local.get 89))
              (local.get 81)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 89)
                (i32.const 6))
              (i32.rotr
                (local.get 89)
                (i32.const 11)))
            (i32.rotr
              (local.get 89)
              (i32.const 25)))))
      (local.set 92
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 88)
                  (local.get 84))
                (i32.xor
                  (local.get 84)
                  (local.get 80)))
              (local.get 84))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 88)
                  (i32.const 2))
                (i32.rotr
                  (local.get 88)
                  (i32.const 13)))
              (i32.rotr
                (local.get 88)
                (i32.const 22))))
          (local.get 91)))
      (local.set 93
        (i32.add
          (local.get 76)
          (local.get 91)))
      (local.set 94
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
        (local.get 94))
      (local.set 95
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 94)
                (i32.const 1249150122))
              (local.get 81))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 89)
                  (local.get 85))
                (local.get 93))
              (local.get 85)))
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
      (local.set 96
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 92)
                  (local.get 88))
                (i32.xor
                  (local.get 88)
                  (local.get 84)))
              (local.get 88))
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
          (local.get 95)))
      (local.set 97
        (i32.add
          (local.get 80)
          (local.get 95)))
      (local.set 98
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
        (local.get 98))
      (local.set 99
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 98)
                (i32.const 1555081692))
              (local.get 85))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 93)
                  (local.get 89))
                (local.get 97))
              (local.get 89)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 97)
                (i32.const 6))
              (i32.rotr
                (local.get 97)
                (i32.const 11)))
            (i32.rotr
              (local.get 97)
              (i32.const 25)))))
      (local.set 100
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 96)
                  (local.get 92))
                (i32.xor
                  (local.get 92)
                  (local.get 88)))
              (local.get 92))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 96)
                  (i32.const 2))
                (i32.rotr
                  (local.get 96)
                  (i32.const 13)))
              (i32.rotr
                (local.get 96)
                (i32.const 22))))
          (local.get 99)))
      (local.set 101
        (i32.add
          (local.get 84)
          (local.get 99)))
      (local.set 102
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
        (local.get 102))
      (local.set 103
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 102)
                (i32.const 1996064986))
              (local.get 89))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 97)
                  (local.get 93))
                (local.get 101))
              (local.get 93)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 101)
                (i32.const 6))
              (i32.rotr
                (local.get 101)
                (i32.const 11)))
            (i32.rotr
              (local.get 101)
              (i32.const 25)))))
      (local.set 104
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 100)
                  (local.get 96))
                (i32.xor
                  (local.get 96)
                  (local.get 92)))
              (local.get 96))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 100)
                  (i32.const 2))
                (i32.rotr
                  (local.get 100)
                  (i32.const 13)))
              (i32.rotr
                (local.get 100)
                (i32.const 22))))
          (local.get 103)))
      (local.set 105
        (i32.add
          (local.get 88)
          (local.get 103)))
      (local.set 106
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
        (local.get 106))
      (local.set 107
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 106)
                (i32.const -1740746414))
              (local.get 93))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 101)
                  (local.get 97))
                (local.get 105))
              (local.get 97)))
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
      (local.set 108
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 104)
                  (local.get 100))
                (i32.xor
                  (local.get 100)
                  (local.get 96)))
              (local.get 100))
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
          (local.get 107)))
      (local.set 109
        (i32.add
          (local.get 92)
          (local.get 107)))
      (local.set 110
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
        (local.get 110))
      (local.set 111
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 110)
                (i32.const -1473132947))
              (local.get 97))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 105)
                  (local.get 101))
                (local.get 109))
              (local.get 101)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 109)
                (i32.const 6))
              (i32.rotr
                (local.get 109)
                (i32.const 11)))
            (i32.rotr
              (local.get 109)
              (i32.const 25)))))
      (local.set 112
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 108)
                  (local.get 104))
                (i32.xor
                  (local.get 104)
                  (local.get 100)))
              (local.get 104))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 108)
                  (i32.const 2))
                (i32.rotr
                  (local.get 108)
                  (i32.const 13)))
              (i32.rotr
                (local.get 108)
                (i32.const 22))))
          (local.get 111)))
      (local.set 113
        (i32.add
          (local.get 96)
          (local.get 111)))
      (local.set 114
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
        (local.get 114))
      (local.set 115
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 114)
                (i32.const -1341970488))
              (local.get 101))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 109)
                  (local.get 105))
                (local.get 113))
              (local.get 105)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 113)
                (i32.const 6))
              (i32.rotr
                (local.get 113)
                (i32.const 11)))
            (i32.rotr
              (local.get 113)
              (i32.const 25)))))
      (local.set 116
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 112)
                  (local.get 108))
                (i32.xor
                  (local.get 108)
                  (local.get 104)))
              (local.get 108))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 112)
                  (i32.const 2))
                (i32.rotr
                  (local.get 112)
                  (i32.const 13)))
              (i32.rotr
                (local.get 112)
                (i32.const 22))))
          (local.get 115)))
      (local.set 117
        (i32.add
          (local.get 100)
          (local.get 115)))
      (local.set 118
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
        (local.get 118))
      (local.set 119
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 118)
                (i32.const -1084653625))
              (local.get 105))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 113)
                  (local.get 109))
                (local.get 117))
              (local.get 109)))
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
      (local.set 120
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 116)
                  (local.get 112))
                (i32.xor
                  (local.get 112)
                  (local.get 108)))
              (local.get 112))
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
          (local.get 119)))
      (local.set 121
        (i32.add
          (local.get 104)
          (local.get 119)))
      (local.set 122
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
        (local.get 122))
      (local.set 123
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 122)
                (i32.const -958395405))
              (local.get 109))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 117)
                  (local.get 113))
                (local.get 121))
              (local.get 113)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 121)
                (i32.const 6))
              (i32.rotr
                (local.get 121)
                (i32.const 11)))
            (i32.rotr
              (local.get 121)
              (i32.const 25)))))
      (local.set 124
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 120)
                  (local.get 116))
                (i32.xor
                  (local.get 116)
                  (local.get 112)))
              (local.get 116))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 120)
                  (i32.const 2))
                (i32.rotr
                  (local.get 120)
                  (i32.const 13)))
              (i32.rotr
                (local.get 120)
                (i32.const 22))))
          (local.get 123)))
      (local.set 125
        (i32.add
          (local.get 108)
          (local.get 123)))
      (local.set 126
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
        (local.get 126))
      (local.set 127
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 126)
                (i32.const -710438585))
              (local.get 113))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 121)
                  (local.get 117))
                (local.get 125))
              (local.get 117)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 125)
                (i32.const 6))
              (i32.rotr
                (local.get 125)
                (i32.const 11)))
            (i32.rotr
              (local.get 125)
              (i32.const 25)))))
      (local.set 128
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 124)
                  (local.get 120))
                (i32.xor
                  (local.get 120)
                  (local.get 116)))
              (local.get 120))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 124)
                  (i32.const 2))
                (i32.rotr
                  (local.get 124)
                  (i32.const 13)))
              (i32.rotr
                (local.get 124)
                (i32.const 22))))
          (local.get 127)))
      (local.set 129
        (i32.add
          (local.get 112)
          (local.get 127)))
      (local.set 130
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
        (local.get 130))
      (local.set 131
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 130)
                (i32.const 113926993))
              (local.get 117))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 125)
                  (local.get 121))
                (local.get 129))
              (local.get 121)))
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
      (local.set 132
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 128)
                  (local.get 124))
                (i32.xor
                  (local.get 124)
                  (local.get 120)))
              (local.get 124))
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
          (local.get 131)))
      (local.set 133
        (i32.add
          (local.get 116)
          (local.get 131)))
      (local.set 134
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
        (local.get 134))
      (local.set 135
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 134)
                (i32.const 338241895))
              (local.get 121))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 129)
                  (local.get 125))
                (local.get 133))
              (local.get 125)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 133)
                (i32.const 6))
              (i32.rotr
                (local.get 133)
                (i32.const 11)))
            (i32.rotr
              (local.get 133)
              (i32.const 25)))))
      (local.set 136
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 132)
                  (local.get 128))
                (i32.xor
                  (local.get 128)
                  (local.get 124)))
              (local.get 128))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 132)
                  (i32.const 2))
                (i32.rotr
                  (local.get 132)
                  (i32.const 13)))
              (i32.rotr
                (local.get 132)
                (i32.const 22))))
          (local.get 135)))
      (local.set 137
        (i32.add
          (local.get 120)
          (local.get 135)))
      (local.set 138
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
        (local.get 138))
      (local.set 139
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 138)
                (i32.const 666307205))
              (local.get 125))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 133)
                  (local.get 129))
                (local.get 137))
              (local.get 129)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 137)
                (i32.const 6))
              (i32.rotr
                (local.get 137)
                (i32.const 11)))
            (i32.rotr
              (local.get 137)
              (i32.const 25)))))
      (local.set 140
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 136)
                  (local.get 132))
                (i32.xor
                  (local.get 132)
                  (local.get 128)))
              (local.get 132))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 136)
                  (i32.const 2))
                (i32.rotr
                  (local.get 136)
                  (i32.const 13)))
              (i32.rotr
                (local.get 136)
                (i32.const 22))))
          (local.get 139)))
      (local.set 141
        (i32.add
          (local.get 124)
          (local.get 139)))
      (local.set 142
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
        (local.get 142))
      (local.set 143
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 142)
                (i32.const 773529912))
              (local.get 129))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 137)
                  (local.get 133))
                (local.get 141))
              (local.get 133)))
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
      (local.set 144
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 140)
                  (local.get 136))
                (i32.xor
                  (local.get 136)
                  (local.get 132)))
              (local.get 136))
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
          (local.get 143)))
      (local.set 145
        (i32.add
          (local.get 128)
          (local.get 143)))
      (local.set 146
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
        (local.get 146))
      (local.set 147
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 146)
                (i32.const 1294757372))
              (local.get 133))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 141)
                  (local.get 137))
                (local.get 145))
              (local.get 137)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 145)
                (i32.const 6))
              (i32.rotr
                (local.get 145)
                (i32.const 11)))
            (i32.rotr
              (local.get 145)
              (i32.const 25)))))
      (local.set 148
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 144)
                  (local.get 140))
                (i32.xor
                  (local.get 140)
                  (local.get 136)))
              (local.get 140))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 144)
                  (i32.const 2))
                (i32.rotr
                  (local.get 144)
                  (i32.const 13)))
              (i32.rotr
                (local.get 144)
                (i32.const 22))))
          (local.get 147)))
      (local.set 149
        (i32.add
          (local.get 132)
          (local.get 147)))
      (local.set 150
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
        (local.get 150))
      (local.set 151
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 150)
                (i32.const 1396182291))
              (local.get 137))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 145)
                  (local.get 141))
                (local.get 149))
              (local.get 141)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 149)
                (i32.const 6))
              (i32.rotr
                (local.get 149)
                (i32.const 11)))
            (i32.rotr
              (local.get 149)
              (i32.const 25)))))
      (local.set 152
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 148)
                  (local.get 144))
                (i32.xor
                  (local.get 144)
                  (local.get 140)))
              (local.get 144))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 148)
                  (i32.const 2))
                (i32.rotr
                  (local.get 148)
                  (i32.const 13)))
              (i32.rotr
                (local.get 148)
                (i32.const 22))))
          (local.get 151)))
      (local.set 153
        (i32.add
          (local.get 136)
          (local.get 151)))
      (local.set 154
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
        (local.get 154))
      (local.set 155
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 154)
                (i32.const 1695183700))
              (local.get 141))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 149)
                  (local.get 145))
                (local.get 153))
              (local.get 145)))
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
      (local.set 156
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 152)
                  (local.get 148))
                (i32.xor
                  (local.get 148)
                  (local.get 144)))
              (local.get 148))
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
          (local.get 155)))
      (local.set 157
        (i32.add
          (local.get 140)
          (local.get 155)))
      (local.set 158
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
        (local.get 158))
      (local.set 159
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 158)
                (i32.const 1986661051))
              (local.get 145))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 153)
                  (local.get 149))
                (local.get 157))
              (local.get 149)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 157)
                (i32.const 6))
              (i32.rotr
                (local.get 157)
                (i32.const 11)))
            (i32.rotr
              (local.get 157)
              (i32.const 25)))))
      (local.set 160
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 156)
                  (local.get 152))
                (i32.xor
                  (local.get 152)
                  (local.get 148)))
              (local.get 152))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 156)
                  (i32.const 2))
                (i32.rotr
                  (local.get 156)
                  (i32.const 13)))
              (i32.rotr
                (local.get 156)
                (i32.const 22))))
          (local.get 159)))
      (local.set 161
        (i32.add
          (local.get 144)
          (local.get 159)))
      (local.set 162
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
        (local.get 162))
      (local.set 163
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 162)
                (i32.const -2117940946))
              (local.get 149))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 157)
                  (local.get 153))
                (local.get 161))
              (local.get 153)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 161)
                (i32.const 6))
              (i32.rotr
                (local.get 161)
                (i32.const 11)))
            (i32.rotr
              (local.get 161)
              (i32.const 25)))))
      (local.set 164
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 160)
                  (local.get 156))
                (i32.xor
                  (local.get 156)
                  (local.get 152)))
              (local.get 156))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 160)
                  (i32.const 2))
                (i32.rotr
                  (local.get 160)
                  (i32.const 13)))
              (i32.rotr
                (local.get 160)
                (i32.const 22))))
          (local.get 163)))
      (local.set 165
        (i32.add
          (local.get 148)
          (local.get 163)))
      (local.set 166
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
        (local.get 166))
      (local.set 167
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 166)
                (i32.const -1838011259))
              (local.get 153))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 161)
                  (local.get 157))
                (local.get 165))
              (local.get 157)))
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
      (local.set 168
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 164)
                  (local.get 160))
                (i32.xor
                  (local.get 160)
                  (local.get 156)))
              (local.get 160))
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
          (local.get 167)))
      (local.set 169
        (i32.add
          (local.get 152)
          (local.get 167)))
      (local.set 170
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
        (local.get 170))
      (local.set 171
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 170)
                (i32.const -1564481375))
              (local.get 157))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 165)
                  (local.get 161))
                (local.get 169))
              (local.get 161)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 169)
                (i32.const 6))
              (i32.rotr
                (local.get 169)
                (i32.const 11)))
            (i32.rotr
              (local.get 169)
              (i32.const 25)))))
      (local.set 172
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 168)
                  (local.get 164))
                (i32.xor
                  (local.get 164)
                  (local.get 160)))
              (local.get 164))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 168)
                  (i32.const 2))
                (i32.rotr
                  (local.get 168)
                  (i32.const 13)))
              (i32.rotr
                (local.get 168)
                (i32.const 22))))
          (local.get 171)))
      (local.set 173
        (i32.add
          (local.get 156)
          (local.get 171)))
      (local.set 174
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
        (local.get 174))
      (local.set 175
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 174)
                (i32.const -1474664885))
              (local.get 161))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 169)
                  (local.get 165))
                (local.get 173))
              (local.get 165)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 173)
                (i32.const 6))
              (i32.rotr
                (local.get 173)
                (i32.const 11)))
            (i32.rotr
              (local.get 173)
              (i32.const 25)))))
      (local.set 176
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 172)
                  (local.get 168))
                (i32.xor
                  (local.get 168)
                  (local.get 164)))
              (local.get 168))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 172)
                  (i32.const 2))
                (i32.rotr
                  (local.get 172)
                  (i32.const 13)))
              (i32.rotr
                (local.get 172)
                (i32.const 22))))
          (local.get 175)))
      (local.set 177
        (i32.add
          (local.get 160)
          (local.get 175)))
      (local.set 178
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
        (local.get 178))
      (local.set 179
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 178)
                (i32.const -1035236496))
              (local.get 165))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 173)
                  (local.get 169))
                (local.get 177))
              (local.get 169)))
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
      (local.set 180
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 176)
                  (local.get 172))
                (i32.xor
                  (local.get 172)
                  (local.get 168)))
              (local.get 172))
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
          (local.get 179)))
      (local.set 181
        (i32.add
          (local.get 164)
          (local.get 179)))
      (local.set 182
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
        (local.get 182))
      (local.set 183
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 182)
                (i32.const -949202525))
              (local.get 169))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 177)
                  (local.get 173))
                (local.get 181))
              (local.get 173)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 181)
                (i32.const 6))
              (i32.rotr
                (local.get 181)
                (i32.const 11)))
            (i32.rotr
              (local.get 181)
              (i32.const 25)))))
      (local.set 184
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 180)
                  (local.get 176))
                (i32.xor
                  (local.get 176)
                  (local.get 172)))
              (local.get 176))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 180)
                  (i32.const 2))
                (i32.rotr
                  (local.get 180)
                  (i32.const 13)))
              (i32.rotr
                (local.get 180)
                (i32.const 22))))
          (local.get 183)))
      (local.set 185
        (i32.add
          (local.get 168)
          (local.get 183)))
      (local.set 186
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
        (local.get 186))
      (local.set 187
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 186)
                (i32.const -778901479))
              (local.get 173))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 181)
                  (local.get 177))
                (local.get 185))
              (local.get 177)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 185)
                (i32.const 6))
              (i32.rotr
                (local.get 185)
                (i32.const 11)))
            (i32.rotr
              (local.get 185)
              (i32.const 25)))))
      (local.set 188
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 184)
                  (local.get 180))
                (i32.xor
                  (local.get 180)
                  (local.get 176)))
              (local.get 180))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 184)
                  (i32.const 2))
                (i32.rotr
                  (local.get 184)
                  (i32.const 13)))
              (i32.rotr
                (local.get 184)
                (i32.const 22))))
          (local.get 187)))
      (local.set 189
        (i32.add
          (local.get 172)
          (local.get 187)))
      (local.set 190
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
        (local.get 190))
      (local.set 191
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 190)
                (i32.const -694614492))
              (local.get 177))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 185)
                  (local.get 181))
                (local.get 189))
              (local.get 181)))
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
      (local.set 192
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 188)
                  (local.get 184))
                (i32.xor
                  (local.get 184)
                  (local.get 180)))
              (local.get 184))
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
          (local.get 191)))
      (local.set 193
        (i32.add
          (local.get 176)
          (local.get 191)))
      (local.set 194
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
        (local.get 194))
      (local.set 195
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 194)
                (i32.const -200395387))
              (local.get 181))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 189)
                  (local.get 185))
                (local.get 193))
              (local.get 185)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 193)
                (i32.const 6))
              (i32.rotr
                (local.get 193)
                (i32.const 11)))
            (i32.rotr
              (local.get 193)
              (i32.const 25)))))
      (local.set 196
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 192)
                  (local.get 188))
                (i32.xor
                  (local.get 188)
                  (local.get 184)))
              (local.get 188))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 192)
                  (i32.const 2))
                (i32.rotr
                  (local.get 192)
                  (i32.const 13)))
              (i32.rotr
                (local.get 192)
                (i32.const 22))))
          (local.get 195)))
      (local.set 197
        (i32.add
          (local.get 180)
          (local.get 195)))
      (local.set 198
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
        (local.get 198))
      (local.set 199
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 198)
                (i32.const 275423344))
              (local.get 185))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 193)
                  (local.get 189))
                (local.get 197))
              (local.get 189)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 197)
                (i32.const 6))
              (i32.rotr
                (local.get 197)
                (i32.const 11)))
            (i32.rotr
              (local.get 197)
              (i32.const 25)))))
      (local.set 200
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 196)
                  (local.get 192))
                (i32.xor
                  (local.get 192)
                  (local.get 188)))
              (local.get 192))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 196)
                  (i32.const 2))
                (i32.rotr
                  (local.get 196)
                  (i32.const 13)))
              (i32.rotr
                (local.get 196)
                (i32.const 22))))
          (local.get 199)))
      (local.set 201
        (i32.add
          (local.get 184)
          (local.get 199)))
      (local.set 202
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
        (local.get 202))
      (local.set 203
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 202)
                (i32.const 430227734))
              (local.get 189))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 197)
                  (local.get 193))
                (local.get 201))
              (local.get 193)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 201)
                (i32.const 6))
              (i32.rotr
                (local.get 201)
                (i32.const 11)))
            (i32.rotr
              (local.get 201)
              (i32.const 25)))))
      (local.set 204
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 200)
                  (local.get 196))
                (i32.xor
                  (local.get 196)
                  (local.get 192)))
              (local.get 196))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 200)
                  (i32.const 2))
                (i32.rotr
                  (local.get 200)
                  (i32.const 13)))
              (i32.rotr
                (local.get 200)
                (i32.const 22))))
          (local.get 203)))
      (local.set 205
        (i32.add
          (local.get 188)
          (local.get 203)))
      (local.set 206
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
        (local.get 206))
      (local.set 207
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 206)
                (i32.const 506948616))
              (local.get 193))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 201)
                  (local.get 197))
                (local.get 205))
              (local.get 197)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 205)
                (i32.const 6))
              (i32.rotr
                (local.get 205)
                (i32.const 11)))
            (i32.rotr
              (local.get 205)
              (i32.const 25)))))
      (local.set 208
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 204)
                  (local.get 200))
                (i32.xor
                  (local.get 200)
                  (local.get 196)))
              (local.get 200))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 204)
                  (i32.const 2))
                (i32.rotr
                  (local.get 204)
                  (i32.const 13)))
              (i32.rotr
                (local.get 204)
                (i32.const 22))))
          (local.get 207)))
      (local.set 209
        (i32.add
          (local.get 192)
          (local.get 207)))
      (local.set 210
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
        (local.get 210))
      (local.set 211
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 210)
                (i32.const 659060556))
              (local.get 197))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 205)
                  (local.get 201))
                (local.get 209))
              (local.get 201)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 209)
                (i32.const 6))
              (i32.rotr
                (local.get 209)
                (i32.const 11)))
            (i32.rotr
              (local.get 209)
              (i32.const 25)))))
      (local.set 212
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 208)
                  (local.get 204))
                (i32.xor
                  (local.get 204)
                  (local.get 200)))
              (local.get 204))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 208)
                  (i32.const 2))
                (i32.rotr
                  (local.get 208)
                  (i32.const 13)))
              (i32.rotr
                (local.get 208)
                (i32.const 22))))
          (local.get 211)))
      (local.set 213
        (i32.add
          (local.get 196)
          (local.get 211)))
      (local.set 214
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
        (local.get 214))
      (local.set 215
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 214)
                (i32.const 883997877))
              (local.get 201))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 209)
                  (local.get 205))
                (local.get 213))
              (local.get 205)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 213)
                (i32.const 6))
              (i32.rotr
                (local.get 213)
                (i32.const 11)))
            (i32.rotr
              (local.get 213)
              (i32.const 25)))))
      (local.set 216
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 212)
                  (local.get 208))
                (i32.xor
                  (local.get 208)
                  (local.get 204)))
              (local.get 208))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 212)
                  (i32.const 2))
                (i32.rotr
                  (local.get 212)
                  (i32.const 13)))
              (i32.rotr
                (local.get 212)
                (i32.const 22))))
          (local.get 215)))
      (local.set 217
        (i32.add
          (local.get 200)
          (local.get 215)))
      (local.set 218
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
        (local.get 218))
      (local.set 219
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 218)
                (i32.const 958139571))
              (local.get 205))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 213)
                  (local.get 209))
                (local.get 217))
              (local.get 209)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 217)
                (i32.const 6))
              (i32.rotr
                (local.get 217)
                (i32.const 11)))
            (i32.rotr
              (local.get 217)
              (i32.const 25)))))
      (local.set 220
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 216)
                  (local.get 212))
                (i32.xor
                  (local.get 212)
                  (local.get 208)))
              (local.get 212))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 216)
                  (i32.const 2))
                (i32.rotr
                  (local.get 216)
                  (i32.const 13)))
              (i32.rotr
                (local.get 216)
                (i32.const 22))))
          (local.get 219)))
      (local.set 221
        (i32.add
          (local.get 204)
          (local.get 219)))
      (local.set 222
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
        (local.get 222))
      (local.set 223
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 222)
                (i32.const 1322822218))
              (local.get 209))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 217)
                  (local.get 213))
                (local.get 221))
              (local.get 213)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 221)
                (i32.const 6))
              (i32.rotr
                (local.get 221)
                (i32.const 11)))
            (i32.rotr
              (local.get 221)
              (i32.const 25)))))
      (local.set 224
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 220)
                  (local.get 216))
                (i32.xor
                  (local.get 216)
                  (local.get 212)))
              (local.get 216))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 220)
                  (i32.const 2))
                (i32.rotr
                  (local.get 220)
                  (i32.const 13)))
              (i32.rotr
                (local.get 220)
                (i32.const 22))))
          (local.get 223)))
      (local.set 225
        (i32.add
          (local.get 208)
          (local.get 223)))
      (local.set 226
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
        (local.get 226))
      (local.set 227
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 226)
                (i32.const 1537002063))
              (local.get 213))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 221)
                  (local.get 217))
                (local.get 225))
              (local.get 217)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 225)
                (i32.const 6))
              (i32.rotr
                (local.get 225)
                (i32.const 11)))
            (i32.rotr
              (local.get 225)
              (i32.const 25)))))
      (local.set 228
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 224)
                  (local.get 220))
                (i32.xor
                  (local.get 220)
                  (local.get 216)))
              (local.get 220))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 224)
                  (i32.const 2))
                (i32.rotr
                  (local.get 224)
                  (i32.const 13)))
              (i32.rotr
                (local.get 224)
                (i32.const 22))))
          (local.get 227)))
      (local.set 229
        (i32.add
          (local.get 212)
          (local.get 227)))
      (local.set 230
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
        (local.get 230))
      (local.set 231
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 230)
                (i32.const 1747873779))
              (local.get 217))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 225)
                  (local.get 221))
                (local.get 229))
              (local.get 221)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 229)
                (i32.const 6))
              (i32.rotr
                (local.get 229)
                (i32.const 11)))
            (i32.rotr
              (local.get 229)
              (i32.const 25)))))
      (local.set 232
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 228)
                  (local.get 224))
                (i32.xor
                  (local.get 224)
                  (local.get 220)))
              (local.get 224))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 228)
                  (i32.const 2))
                (i32.rotr
                  (local.get 228)
                  (i32.const 13)))
              (i32.rotr
                (local.get 228)
                (i32.const 22))))
          (local.get 231)))
      (local.set 233
        (i32.add
          (local.get 216)
          (local.get 231)))
      (local.set 234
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
        (local.get 234))
      (local.set 235
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 234)
                (i32.const 1955562222))
              (local.get 221))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 229)
                  (local.get 225))
                (local.get 233))
              (local.get 225)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 233)
                (i32.const 6))
              (i32.rotr
                (local.get 233)
                (i32.const 11)))
            (i32.rotr
              (local.get 233)
              (i32.const 25)))))
      (local.set 236
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 232)
                  (local.get 228))
                (i32.xor
                  (local.get 228)
                  (local.get 224)))
              (local.get 228))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 232)
                  (i32.const 2))
                (i32.rotr
                  (local.get 232)
                  (i32.const 13)))
              (i32.rotr
                (local.get 232)
                (i32.const 22))))
          (local.get 235)))
      (local.set 237
        (i32.add
          (local.get 220)
          (local.get 235)))
      (local.set 238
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
        (local.get 238))
      (local.set 239
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 238)
                (i32.const 2024104815))
              (local.get 225))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 233)
                  (local.get 229))
                (local.get 237))
              (local.get 229)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 237)
                (i32.const 6))
              (i32.rotr
                (local.get 237)
                (i32.const 11)))
            (i32.rotr
              (local.get 237)
              (i32.const 25)))))
      (local.set 240
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 236)
                  (local.get 232))
                (i32.xor
                  (local.get 232)
                  (local.get 228)))
              (local.get 232))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 236)
                  (i32.const 2))
                (i32.rotr
                  (local.get 236)
                  (i32.const 13)))
              (i32.rotr
                (local.get 236)
                (i32.const 22))))
          (local.get 239)))
      (local.set 241
        (i32.add
          (local.get 224)
          (local.get 239)))
      (local.set 242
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
        (local.get 242))
      (local.set 243
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 242)
                (i32.const -2067236844))
              (local.get 229))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 237)
                  (local.get 233))
                (local.get 241))
              (local.get 233)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 241)
                (i32.const 6))
              (i32.rotr
                (local.get 241)
                (i32.const 11)))
            (i32.rotr
              (local.get 241)
              (i32.const 25)))))
      (local.set 244
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 240)
                  (local.get 236))
                (i32.xor
                  (local.get 236)
                  (local.get 232)))
              (local.get 236))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 240)
                  (i32.const 2))
                (i32.rotr
                  (local.get 240)
                  (i32.const 13)))
              (i32.rotr
                (local.get 240)
                (i32.const 22))))
          (local.get 243)))
      (local.set 245
        (i32.add
          (local.get 228)
          (local.get 243)))
      (local.set 246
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
        (local.get 246))
      (local.set 247
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 246)
                (i32.const -1933114872))
              (local.get 233))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 241)
                  (local.get 237))
                (local.get 245))
              (local.get 237)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 245)
                (i32.const 6))
              (i32.rotr
                (local.get 245)
                (i32.const 11)))
            (i32.rotr
              (local.get 245)
              (i32.const 25)))))
      (local.set 248
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 244)
                  (local.get 240))
                (i32.xor
                  (local.get 240)
                  (local.get 236)))
              (local.get 240))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 244)
                  (i32.const 2))
                (i32.rotr
                  (local.get 244)
                  (i32.const 13)))
              (i32.rotr
                (local.get 244)
                (i32.const 22))))
          (local.get 247)))
      (local.set 249
        (i32.add
          (local.get 232)
          (local.get 247)))
      (local.set 250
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
        (local.get 250))
      (local.set 251
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 250)
                (i32.const -1866530822))
              (local.get 237))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 245)
                  (local.get 241))
                (local.get 249))
              (local.get 241)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 249)
                (i32.const 6))
              (i32.rotr
                (local.get 249)
                (i32.const 11)))
            (i32.rotr
              (local.get 249)
              (i32.const 25)))))
      (local.set 252
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 248)
                  (local.get 244))
                (i32.xor
                  (local.get 244)
                  (local.get 240)))
              (local.get 244))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 248)
                  (i32.const 2))
                (i32.rotr
                  (local.get 248)
                  (i32.const 13)))
              (i32.rotr
                (local.get 248)
                (i32.const 22))))
          (local.get 251)))
      (local.set 253
        (i32.add
          (local.get 236)
          (local.get 251)))
      (local.set 254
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
        (local.get 254))
      (local.set 255
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 254)
                (i32.const -1538233109))
              (local.get 241))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 249)
                  (local.get 245))
                (local.get 253))
              (local.get 245)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 253)
                (i32.const 6))
              (i32.rotr
                (local.get 253)
                (i32.const 11)))
            (i32.rotr
              (local.get 253)
              (i32.const 25)))))
      (local.set 256
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 252)
                  (local.get 248))
                (i32.xor
                  (local.get 248)
                  (local.get 244)))
              (local.get 248))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 252)
                  (i32.const 2))
                (i32.rotr
                  (local.get 252)
                  (i32.const 13)))
              (i32.rotr
                (local.get 252)
                (i32.const 22))))
          (local.get 255)))
      (local.set 257
        (i32.add
          (local.get 240)
          (local.get 255)))
      (local.set 258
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
        (local.get 258))
      (local.set 259
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 258)
                (i32.const -1090935817))
              (local.get 245))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 253)
                  (local.get 249))
                (local.get 257))
              (local.get 249)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 257)
                (i32.const 6))
              (i32.rotr
                (local.get 257)
                (i32.const 11)))
            (i32.rotr
              (local.get 257)
              (i32.const 25)))))
      (local.set 260
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 256)
                  (local.get 252))
                (i32.xor
                  (local.get 252)
                  (local.get 248)))
              (local.get 252))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 256)
                  (i32.const 2))
                (i32.rotr
                  (local.get 256)
                  (i32.const 13)))
              (i32.rotr
                (local.get 256)
                (i32.const 22))))
          (local.get 259)))
      (local.set 261
        (i32.add
          (local.get 244)
          (local.get 259)))
      (local.set 262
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
        (local.get 262))
      (local.set 263
        (i32.add
          (i32.add
            (i32.add
              (i32.add
                (local.get 262)
                (i32.const -965641998))
              (local.get 249))
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 257)
                  (local.get 253))
                (local.get 261))
              (local.get 253)))
          (i32.xor
            (i32.xor
              (i32.rotr
                (local.get 261)
                (i32.const 6))
              (i32.rotr
                (local.get 261)
                (i32.const 11)))
            (i32.rotr
              (local.get 261)
              (i32.const 25)))))
      (local.set 264
        (i32.add
          (i32.add
            (i32.xor
              (i32.and
                (i32.xor
                  (local.get 260)
                  (local.get 256))
                (i32.xor
                  (local.get 256)
                  (local.get 252)))
              (local.get 256))
            (i32.xor
              (i32.xor
                (i32.rotr
                  (local.get 260)
                  (i32.const 2))
                (i32.rotr
                  (local.get 260)
                  (i32.const 13)))
              (i32.rotr
                (local.get 260)
                (i32.const 22))))
          (local.get 263)))
      (local.set 265
        (i32.add
          (local.get 248)
          (local.get 263)))
      (i32.add
        (local.get 2)
        (local.get 264))
      (i32.add
        (local.get 3)
        (local.get 260))
      (i32.add
        (local.get 4)
        (local.get 256))
      (i32.add
        (local.get 5)
        (local.get 252))
      (i32.add
        (local.get 6)
        (local.get 265))
      (i32.add
        (local.get 7)
        (local.get 261))
      (i32.add
        (local.get 8)
        (local.get 257))
      (local.set 9
        (i32.add
          (local.get 9)
          (local.get 253)))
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
          (i32.const 64)))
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
