(module
  (type (;0;) (func (param i32 i32 i32)))
  (type (;1;) (func))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "encrypt") (type 0) (param i32 i32 i32)
    (local v128 v128 v128 v128 v128 v128 v128 v128 i32 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128)
    (loop  ;; label = @1
      (local.set 3
        (i8x16.swizzle
          (v128.load align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 4
        (i8x16.swizzle
          (v128.load offset=16 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 5
        (i8x16.swizzle
          (v128.load offset=32 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 6
        (i8x16.swizzle
          (v128.load offset=48 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 7
        (i8x16.swizzle
          (v128.load offset=64 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 8
        (i8x16.swizzle
          (v128.load offset=80 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 9
        (i8x16.swizzle
          (v128.load offset=96 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 10
        (i8x16.swizzle
          (v128.load offset=112 align=1
            (local.get 0))
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 11
        (i32.const 0))
      (local.set 12
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 1))
            (local.get 4))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 12)
          (i32.const 1)))
      (local.set 4
        (v128.xor
          (local.get 4)
          (local.get 12)))
      (local.set 3)
      (local.set 13
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 5)
              (i32.const 1))
            (local.get 6))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 5)
        (i64x2.shl
          (local.get 13)
          (i32.const 1)))
      (local.set 6
        (v128.xor
          (local.get 6)
          (local.get 13)))
      (local.set 5)
      (local.set 14
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 7)
              (i32.const 1))
            (local.get 8))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 7)
        (i64x2.shl
          (local.get 14)
          (i32.const 1)))
      (local.set 8
        (v128.xor
          (local.get 8)
          (local.get 14)))
      (local.set 7)
      (local.set 15
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 9)
              (i32.const 1))
            (local.get 10))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 9)
        (i64x2.shl
          (local.get 15)
          (i32.const 1)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 15)))
      (local.set 9)
      (local.set 16
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 2))
            (local.get 5))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 16)
          (i32.const 2)))
      (local.set 5
        (v128.xor
          (local.get 5)
          (local.get 16)))
      (local.set 3)
      (local.set 17
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 4)
              (i32.const 2))
            (local.get 6))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 4)
        (i64x2.shl
          (local.get 17)
          (i32.const 2)))
      (local.set 6
        (v128.xor
          (local.get 6)
          (local.get 17)))
      (local.set 4)
      (local.set 18
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 7)
              (i32.const 2))
            (local.get 9))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 7)
        (i64x2.shl
          (local.get 18)
          (i32.const 2)))
      (local.set 9
        (v128.xor
          (local.get 9)
          (local.get 18)))
      (local.set 7)
      (local.set 19
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 8)
              (i32.const 2))
            (local.get 10))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 8)
        (i64x2.shl
          (local.get 19)
          (i32.const 2)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 19)))
      (local.set 8)
      (local.set 20
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 4))
            (local.get 7))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 20)
          (i32.const 4)))
      (local.set 7
        (v128.xor
          (local.get 7)
          (local.get 20)))
      (local.set 3)
      (local.set 21
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 4)
              (i32.const 4))
            (local.get 8))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 4)
        (i64x2.shl
          (local.get 21)
          (i32.const 4)))
      (local.set 8
        (v128.xor
          (local.get 8)
          (local.get 21)))
      (local.set 4)
      (local.set 22
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 5)
              (i32.const 4))
            (local.get 9))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 5)
        (i64x2.shl
          (local.get 22)
          (i32.const 4)))
      (local.set 9
        (v128.xor
          (local.get 9)
          (local.get 22)))
      (local.set 5)
      (local.set 23
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 6)
              (i32.const 4))
            (local.get 10))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 6)
        (i64x2.shl
          (local.get 23)
          (i32.const 4)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 23)))
      (local.set 6)
      (v128.xor
        (local.get 3)
        (v128.load align=1
          (local.get 11)))
      (v128.xor
        (local.get 4)
        (v128.load offset=16 align=1
          (local.get 11)))
      (v128.xor
        (local.get 5)
        (v128.load offset=32 align=1
          (local.get 11)))
      (v128.xor
        (local.get 6)
        (v128.load offset=48 align=1
          (local.get 11)))
      (v128.xor
        (local.get 7)
        (v128.load offset=64 align=1
          (local.get 11)))
      (v128.xor
        (local.get 8)
        (v128.load offset=80 align=1
          (local.get 11)))
      (v128.xor
        (local.get 9)
        (v128.load offset=96 align=1
          (local.get 11)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (v128.load offset=112 align=1
            (local.get 11))))
      (local.set 9)
      (local.set 8)
      (local.set 7)
      (local.set 6)
      (local.set 5)
      (local.set 4)
      (local.set 3)
      (local.set 11
        (i32.const 128))
      (loop  ;; label = @2
        (local.set 24
          (v128.xor
            (local.get 7)
            (local.get 5)))
        (local.set 25
          (v128.xor
            (local.get 10)
            (local.get 4)))
        (local.set 26
          (v128.xor
            (local.get 10)
            (local.get 7)))
        (local.set 27
          (v128.xor
            (local.get 10)
            (local.get 5)))
        (local.set 28
          (v128.xor
            (local.get 9)
            (local.get 8)))
        (local.set 29
          (v128.xor
            (local.get 28)
            (local.get 3)))
        (local.set 30
          (v128.xor
            (local.get 29)
            (local.get 7)))
        (local.set 31
          (v128.xor
            (local.get 25)
            (local.get 24)))
        (local.set 32
          (v128.xor
            (local.get 29)
            (local.get 10)))
        (local.set 33
          (v128.xor
            (local.get 29)
            (local.get 4)))
        (local.set 34
          (v128.xor
            (local.get 33)
            (local.get 27)))
        (local.set 35
          (v128.xor
            (local.get 6)
            (local.get 31)))
        (local.set 36
          (v128.xor
            (local.get 35)
            (local.get 5)))
        (local.set 37
          (v128.xor
            (local.get 35)
            (local.get 9)))
        (local.set 38
          (v128.xor
            (local.get 36)
            (local.get 3)))
        (local.set 39
          (v128.xor
            (local.get 36)
            (local.get 28)))
        (local.set 40
          (v128.xor
            (local.get 37)
            (local.get 26)))
        (local.set 41
          (v128.xor
            (local.get 3)
            (local.get 40)))
        (local.set 42
          (v128.xor
            (local.get 39)
            (local.get 40)))
        (local.set 43
          (v128.xor
            (local.get 39)
            (local.get 27)))
        (local.set 44
          (v128.xor
            (local.get 28)
            (local.get 40)))
        (local.set 45
          (v128.xor
            (local.get 25)
            (local.get 44)))
        (local.set 46
          (v128.xor
            (local.get 10)
            (local.get 44)))
        (local.set 47
          (v128.and
            (local.get 31)
            (local.get 36)))
        (local.set 48
          (v128.and
            (local.get 34)
            (local.get 38)))
        (local.set 49
          (v128.xor
            (local.get 48)
            (local.get 47)))
        (local.set 50
          (v128.and
            (local.get 30)
            (local.get 3)))
        (local.set 51
          (v128.xor
            (local.get 50)
            (local.get 47)))
        (local.set 52
          (v128.and
            (local.get 25)
            (local.get 44)))
        (local.set 53
          (v128.and
            (local.get 33)
            (local.get 29)))
        (local.set 54
          (v128.xor
            (local.get 53)
            (local.get 52)))
        (local.set 55
          (v128.and
            (local.get 32)
            (local.get 41)))
        (local.set 56
          (v128.xor
            (local.get 55)
            (local.get 52)))
        (local.set 57
          (v128.and
            (local.get 26)
            (local.get 40)))
        (local.set 58
          (v128.and
            (local.get 24)
            (local.get 42)))
        (local.set 59
          (v128.xor
            (local.get 58)
            (local.get 57)))
        (local.set 60
          (v128.and
            (local.get 27)
            (local.get 39)))
        (local.set 61
          (v128.xor
            (local.get 60)
            (local.get 57)))
        (local.set 62
          (v128.xor
            (local.get 49)
            (local.get 59)))
        (local.set 63
          (v128.xor
            (local.get 51)
            (local.get 61)))
        (local.set 64
          (v128.xor
            (local.get 54)
            (local.get 59)))
        (local.set 65
          (v128.xor
            (local.get 56)
            (local.get 61)))
        (local.set 66
          (v128.xor
            (local.get 62)
            (local.get 37)))
        (local.set 67
          (v128.xor
            (local.get 63)
            (local.get 43)))
        (local.set 68
          (v128.xor
            (local.get 64)
            (local.get 45)))
        (local.set 69
          (v128.xor
            (local.get 65)
            (local.get 46)))
        (local.set 70
          (v128.xor
            (local.get 66)
            (local.get 67)))
        (local.set 71
          (v128.and
            (local.get 66)
            (local.get 68)))
        (local.set 72
          (v128.xor
            (local.get 69)
            (local.get 71)))
        (local.set 73
          (v128.and
            (local.get 70)
            (local.get 72)))
        (local.set 74
          (v128.xor
            (local.get 73)
            (local.get 67)))
        (local.set 75
          (v128.xor
            (local.get 68)
            (local.get 69)))
        (local.set 76
          (v128.xor
            (local.get 67)
            (local.get 71)))
        (local.set 77
          (v128.and
            (local.get 76)
            (local.get 75)))
        (local.set 78
          (v128.xor
            (local.get 77)
            (local.get 69)))
        (local.set 79
          (v128.xor
            (local.get 68)
            (local.get 78)))
        (local.set 80
          (v128.xor
            (local.get 72)
            (local.get 78)))
        (local.set 81
          (v128.and
            (local.get 69)
            (local.get 80)))
        (local.set 82
          (v128.xor
            (local.get 81)
            (local.get 79)))
        (local.set 83
          (v128.xor
            (local.get 72)
            (local.get 81)))
        (local.set 84
          (v128.and
            (local.get 74)
            (local.get 83)))
        (local.set 85
          (v128.xor
            (local.get 70)
            (local.get 84)))
        (local.set 86
          (v128.xor
            (local.get 85)
            (local.get 82)))
        (local.set 87
          (v128.xor
            (local.get 74)
            (local.get 78)))
        (local.set 88
          (v128.xor
            (local.get 74)
            (local.get 85)))
        (local.set 89
          (v128.xor
            (local.get 78)
            (local.get 82)))
        (local.set 90
          (v128.xor
            (local.get 87)
            (local.get 86)))
        (local.set 91
          (v128.and
            (local.get 89)
            (local.get 36)))
        (local.set 92
          (v128.and
            (local.get 82)
            (local.get 38)))
        (local.set 93
          (v128.and
            (local.get 78)
            (local.get 3)))
        (local.set 94
          (v128.and
            (local.get 88)
            (local.get 44)))
        (local.set 95
          (v128.and
            (local.get 85)
            (local.get 29)))
        (local.set 96
          (v128.and
            (local.get 74)
            (local.get 41)))
        (local.set 97
          (v128.and
            (local.get 87)
            (local.get 40)))
        (local.set 98
          (v128.and
            (local.get 90)
            (local.get 42)))
        (local.set 99
          (v128.and
            (local.get 86)
            (local.get 39)))
        (local.set 100
          (v128.and
            (local.get 89)
            (local.get 31)))
        (local.set 101
          (v128.and
            (local.get 82)
            (local.get 34)))
        (local.set 102
          (v128.and
            (local.get 78)
            (local.get 30)))
        (local.set 103
          (v128.and
            (local.get 88)
            (local.get 25)))
        (local.set 104
          (v128.and
            (local.get 85)
            (local.get 33)))
        (local.set 105
          (v128.and
            (local.get 74)
            (local.get 32)))
        (local.set 106
          (v128.and
            (local.get 87)
            (local.get 26)))
        (local.set 107
          (v128.and
            (local.get 90)
            (local.get 24)))
        (local.set 108
          (v128.and
            (local.get 86)
            (local.get 27)))
        (local.set 109
          (v128.xor
            (local.get 106)
            (local.get 107)))
        (local.set 110
          (v128.xor
            (local.get 101)
            (local.get 102)))
        (local.set 111
          (v128.xor
            (local.get 96)
            (local.get 104)))
        (local.set 112
          (v128.xor
            (local.get 100)
            (local.get 101)))
        (local.set 113
          (v128.xor
            (local.get 93)
            (local.get 103)))
        (local.set 114
          (v128.xor
            (local.get 93)
            (local.get 96)))
        (local.set 115
          (v128.xor
            (local.get 98)
            (local.get 99)))
        (local.set 116
          (v128.xor
            (local.get 91)
            (local.get 94)))
        (local.set 117
          (v128.xor
            (local.get 97)
            (local.get 98)))
        (local.set 118
          (v128.xor
            (local.get 107)
            (local.get 108)))
        (local.set 119
          (v128.xor
            (local.get 103)
            (local.get 111)))
        (local.set 120
          (v128.xor
            (local.get 113)
            (local.get 116)))
        (local.set 121
          (v128.xor
            (local.get 95)
            (local.get 109)))
        (local.set 122
          (v128.xor
            (local.get 94)
            (local.get 117)))
        (local.set 123
          (v128.xor
            (local.get 109)
            (local.get 120)))
        (local.set 124
          (v128.xor
            (local.get 105)
            (local.get 120)))
        (local.set 125
          (v128.xor
            (local.get 115)
            (local.get 121)))
        (local.set 126
          (v128.xor
            (local.get 112)
            (local.get 121)))
        (local.set 127
          (v128.xor
            (local.get 95)
            (local.get 122)))
        (local.set 128
          (v128.xor
            (local.get 124)
            (local.get 125)))
        (local.set 129
          (v128.xor
            (local.get 92)
            (local.get 126)))
        (local.set 130
          (v128.xor
            (local.get 122)
            (local.get 126)))
        (local.set 131
          (v128.xor
            (local.get 119)
            (local.get 125)))
        (local.set 132
          (v128.xor
            (local.get 111)
            (local.get 123)))
        (local.set 133
          (v128.xor
            (local.get 127)
            (local.get 128)))
        (local.set 134
          (v128.xor
            (local.get 116)
            (local.get 129)))
        (local.set 135
          (v128.xor
            (local.get 114)
            (local.get 129)))
        (local.set 136
          (v128.xor
            (local.get 110)
            (local.get 128)))
        (local.set 137
          (v128.xor
            (local.get 127)
            (local.get 134)))
        (local.set 138
          (v128.xor
            (local.get 118)
            (local.get 133)))
        (local.set 139
          (i8x16.swizzle
            (local.get 132)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 140
          (i8x16.swizzle
            (local.get 131)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 141
          (i8x16.swizzle
            (local.get 136)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 142
          (i8x16.swizzle
            (local.get 135)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 143
          (i8x16.swizzle
            (local.get 134)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 144
          (i8x16.swizzle
            (local.get 138)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 145
          (i8x16.swizzle
            (local.get 137)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 146
          (i8x16.swizzle
            (local.get 130)
            (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
        (local.set 147
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 139)
            (local.get 139)))
        (local.set 148
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 140)
            (local.get 140)))
        (local.set 149
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 141)
            (local.get 141)))
        (local.set 150
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 142)
            (local.get 142)))
        (local.set 151
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 143)
            (local.get 143)))
        (local.set 152
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 144)
            (local.get 144)))
        (local.set 153
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 145)
            (local.get 145)))
        (local.set 154
          (i8x16.shuffle 4 5 6 7 8 9 10 11 12 13 14 15 0 1 2 3
            (local.get 146)
            (local.get 146)))
        (local.set 155
          (v128.xor
            (local.get 139)
            (local.get 147)))
        (local.set 156
          (v128.xor
            (local.get 140)
            (local.get 148)))
        (local.set 157
          (v128.xor
            (local.get 141)
            (local.get 149)))
        (local.set 158
          (v128.xor
            (local.get 142)
            (local.get 150)))
        (local.set 159
          (v128.xor
            (local.get 143)
            (local.get 151)))
        (local.set 160
          (v128.xor
            (local.get 144)
            (local.get 152)))
        (local.set 161
          (v128.xor
            (local.get 145)
            (local.get 153)))
        (local.set 162
          (v128.xor
            (local.get 146)
            (local.get 154)))
        (v128.xor
          (v128.xor
            (v128.xor
              (local.get 147)
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                (local.get 155)
                (local.get 155)))
            (local.get 162))
          (v128.load align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (v128.xor
                (local.get 148)
                (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                  (local.get 156)
                  (local.get 156)))
              (local.get 155))
            (local.get 162))
          (v128.load offset=16 align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (local.get 149)
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                (local.get 157)
                (local.get 157)))
            (local.get 156))
          (v128.load offset=32 align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (v128.xor
                (local.get 150)
                (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                  (local.get 158)
                  (local.get 158)))
              (local.get 157))
            (local.get 162))
          (v128.load offset=48 align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (v128.xor
                (local.get 151)
                (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                  (local.get 159)
                  (local.get 159)))
              (local.get 158))
            (local.get 162))
          (v128.load offset=64 align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (local.get 152)
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                (local.get 160)
                (local.get 160)))
            (local.get 159))
          (v128.load offset=80 align=1
            (local.get 11)))
        (v128.xor
          (v128.xor
            (v128.xor
              (local.get 153)
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                (local.get 161)
                (local.get 161)))
            (local.get 160))
          (v128.load offset=96 align=1
            (local.get 11)))
        (local.set 10
          (v128.xor
            (v128.xor
              (v128.xor
                (local.get 154)
                (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7
                  (local.get 162)
                  (local.get 162)))
              (local.get 161))
            (v128.load offset=112 align=1
              (local.get 11))))
        (local.set 9)
        (local.set 8)
        (local.set 7)
        (local.set 6)
        (local.set 5)
        (local.set 4)
        (local.set 3)
        (local.set 11
          (i32.add
            (local.get 11)
            (i32.const 128)))
        (br_if 0 (;@2;)
          (i32.lt_u
            (local.get 11)
            (local.get 2))))
      (local.set 163
        (v128.xor
          (local.get 7)
          (local.get 5)))
      (local.set 164
        (v128.xor
          (local.get 10)
          (local.get 4)))
      (local.set 165
        (v128.xor
          (local.get 10)
          (local.get 7)))
      (local.set 166
        (v128.xor
          (local.get 10)
          (local.get 5)))
      (local.set 167
        (v128.xor
          (local.get 9)
          (local.get 8)))
      (local.set 168
        (v128.xor
          (local.get 167)
          (local.get 3)))
      (local.set 169
        (v128.xor
          (local.get 168)
          (local.get 7)))
      (local.set 170
        (v128.xor
          (local.get 164)
          (local.get 163)))
      (local.set 171
        (v128.xor
          (local.get 168)
          (local.get 10)))
      (local.set 172
        (v128.xor
          (local.get 168)
          (local.get 4)))
      (local.set 173
        (v128.xor
          (local.get 172)
          (local.get 166)))
      (local.set 174
        (v128.xor
          (local.get 6)
          (local.get 170)))
      (local.set 175
        (v128.xor
          (local.get 174)
          (local.get 5)))
      (local.set 176
        (v128.xor
          (local.get 174)
          (local.get 9)))
      (local.set 177
        (v128.xor
          (local.get 175)
          (local.get 3)))
      (local.set 178
        (v128.xor
          (local.get 175)
          (local.get 167)))
      (local.set 179
        (v128.xor
          (local.get 176)
          (local.get 165)))
      (local.set 180
        (v128.xor
          (local.get 3)
          (local.get 179)))
      (local.set 181
        (v128.xor
          (local.get 178)
          (local.get 179)))
      (local.set 182
        (v128.xor
          (local.get 178)
          (local.get 166)))
      (local.set 183
        (v128.xor
          (local.get 167)
          (local.get 179)))
      (local.set 184
        (v128.xor
          (local.get 164)
          (local.get 183)))
      (local.set 185
        (v128.xor
          (local.get 10)
          (local.get 183)))
      (local.set 186
        (v128.and
          (local.get 170)
          (local.get 175)))
      (local.set 187
        (v128.and
          (local.get 173)
          (local.get 177)))
      (local.set 188
        (v128.xor
          (local.get 187)
          (local.get 186)))
      (local.set 189
        (v128.and
          (local.get 169)
          (local.get 3)))
      (local.set 190
        (v128.xor
          (local.get 189)
          (local.get 186)))
      (local.set 191
        (v128.and
          (local.get 164)
          (local.get 183)))
      (local.set 192
        (v128.and
          (local.get 172)
          (local.get 168)))
      (local.set 193
        (v128.xor
          (local.get 192)
          (local.get 191)))
      (local.set 194
        (v128.and
          (local.get 171)
          (local.get 180)))
      (local.set 195
        (v128.xor
          (local.get 194)
          (local.get 191)))
      (local.set 196
        (v128.and
          (local.get 165)
          (local.get 179)))
      (local.set 197
        (v128.and
          (local.get 163)
          (local.get 181)))
      (local.set 198
        (v128.xor
          (local.get 197)
          (local.get 196)))
      (local.set 199
        (v128.and
          (local.get 166)
          (local.get 178)))
      (local.set 200
        (v128.xor
          (local.get 199)
          (local.get 196)))
      (local.set 201
        (v128.xor
          (local.get 188)
          (local.get 198)))
      (local.set 202
        (v128.xor
          (local.get 190)
          (local.get 200)))
      (local.set 203
        (v128.xor
          (local.get 193)
          (local.get 198)))
      (local.set 204
        (v128.xor
          (local.get 195)
          (local.get 200)))
      (local.set 205
        (v128.xor
          (local.get 201)
          (local.get 176)))
      (local.set 206
        (v128.xor
          (local.get 202)
          (local.get 182)))
      (local.set 207
        (v128.xor
          (local.get 203)
          (local.get 184)))
      (local.set 208
        (v128.xor
          (local.get 204)
          (local.get 185)))
      (local.set 209
        (v128.xor
          (local.get 205)
          (local.get 206)))
      (local.set 210
        (v128.and
          (local.get 205)
          (local.get 207)))
      (local.set 211
        (v128.xor
          (local.get 208)
          (local.get 210)))
      (local.set 212
        (v128.and
          (local.get 209)
          (local.get 211)))
      (local.set 213
        (v128.xor
          (local.get 212)
          (local.get 206)))
      (local.set 214
        (v128.xor
          (local.get 207)
          (local.get 208)))
      (local.set 215
        (v128.xor
          (local.get 206)
          (local.get 210)))
      (local.set 216
        (v128.and
          (local.get 215)
          (local.get 214)))
      (local.set 217
        (v128.xor
          (local.get 216)
          (local.get 208)))
      (local.set 218
        (v128.xor
          (local.get 207)
          (local.get 217)))
      (local.set 219
        (v128.xor
          (local.get 211)
          (local.get 217)))
      (local.set 220
        (v128.and
          (local.get 208)
          (local.get 219)))
      (local.set 221
        (v128.xor
          (local.get 220)
          (local.get 218)))
      (local.set 222
        (v128.xor
          (local.get 211)
          (local.get 220)))
      (local.set 223
        (v128.and
          (local.get 213)
          (local.get 222)))
      (local.set 224
        (v128.xor
          (local.get 209)
          (local.get 223)))
      (local.set 225
        (v128.xor
          (local.get 224)
          (local.get 221)))
      (local.set 226
        (v128.xor
          (local.get 213)
          (local.get 217)))
      (local.set 227
        (v128.xor
          (local.get 213)
          (local.get 224)))
      (local.set 228
        (v128.xor
          (local.get 217)
          (local.get 221)))
      (local.set 229
        (v128.xor
          (local.get 226)
          (local.get 225)))
      (local.set 230
        (v128.and
          (local.get 228)
          (local.get 175)))
      (local.set 231
        (v128.and
          (local.get 221)
          (local.get 177)))
      (local.set 232
        (v128.and
          (local.get 217)
          (local.get 3)))
      (local.set 233
        (v128.and
          (local.get 227)
          (local.get 183)))
      (local.set 234
        (v128.and
          (local.get 224)
          (local.get 168)))
      (local.set 235
        (v128.and
          (local.get 213)
          (local.get 180)))
      (local.set 236
        (v128.and
          (local.get 226)
          (local.get 179)))
      (local.set 237
        (v128.and
          (local.get 229)
          (local.get 181)))
      (local.set 238
        (v128.and
          (local.get 225)
          (local.get 178)))
      (local.set 239
        (v128.and
          (local.get 228)
          (local.get 170)))
      (local.set 240
        (v128.and
          (local.get 221)
          (local.get 173)))
      (local.set 241
        (v128.and
          (local.get 217)
          (local.get 169)))
      (local.set 242
        (v128.and
          (local.get 227)
          (local.get 164)))
      (local.set 243
        (v128.and
          (local.get 224)
          (local.get 172)))
      (local.set 244
        (v128.and
          (local.get 213)
          (local.get 171)))
      (local.set 245
        (v128.and
          (local.get 226)
          (local.get 165)))
      (local.set 246
        (v128.and
          (local.get 229)
          (local.get 163)))
      (local.set 247
        (v128.and
          (local.get 225)
          (local.get 166)))
      (local.set 248
        (v128.xor
          (local.get 245)
          (local.get 246)))
      (local.set 249
        (v128.xor
          (local.get 240)
          (local.get 241)))
      (local.set 250
        (v128.xor
          (local.get 235)
          (local.get 243)))
      (local.set 251
        (v128.xor
          (local.get 239)
          (local.get 240)))
      (local.set 252
        (v128.xor
          (local.get 232)
          (local.get 242)))
      (local.set 253
        (v128.xor
          (local.get 232)
          (local.get 235)))
      (local.set 254
        (v128.xor
          (local.get 237)
          (local.get 238)))
      (local.set 255
        (v128.xor
          (local.get 230)
          (local.get 233)))
      (local.set 256
        (v128.xor
          (local.get 236)
          (local.get 237)))
      (local.set 257
        (v128.xor
          (local.get 246)
          (local.get 247)))
      (local.set 258
        (v128.xor
          (local.get 242)
          (local.get 250)))
      (local.set 259
        (v128.xor
          (local.get 252)
          (local.get 255)))
      (local.set 260
        (v128.xor
          (local.get 234)
          (local.get 248)))
      (local.set 261
        (v128.xor
          (local.get 233)
          (local.get 256)))
      (local.set 262
        (v128.xor
          (local.get 248)
          (local.get 259)))
      (local.set 263
        (v128.xor
          (local.get 244)
          (local.get 259)))
      (local.set 264
        (v128.xor
          (local.get 254)
          (local.get 260)))
      (local.set 265
        (v128.xor
          (local.get 251)
          (local.get 260)))
      (local.set 266
        (v128.xor
          (local.get 234)
          (local.get 261)))
      (local.set 267
        (v128.xor
          (local.get 263)
          (local.get 264)))
      (local.set 268
        (v128.xor
          (local.get 231)
          (local.get 265)))
      (local.set 269
        (v128.xor
          (local.get 261)
          (local.get 265)))
      (local.set 270
        (v128.xor
          (local.get 258)
          (local.get 264)))
      (local.set 271
        (v128.xor
          (local.get 250)
          (local.get 262)))
      (local.set 272
        (v128.xor
          (local.get 266)
          (local.get 267)))
      (local.set 273
        (v128.xor
          (local.get 255)
          (local.get 268)))
      (local.set 274
        (v128.xor
          (local.get 253)
          (local.get 268)))
      (local.set 275
        (v128.xor
          (local.get 249)
          (local.get 267)))
      (local.set 276
        (v128.xor
          (local.get 266)
          (local.get 273)))
      (local.set 277
        (v128.xor
          (local.get 257)
          (local.get 272)))
      (local.set 278
        (i8x16.swizzle
          (local.get 271)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 279
        (i8x16.swizzle
          (local.get 270)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 280
        (i8x16.swizzle
          (local.get 275)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 281
        (i8x16.swizzle
          (local.get 274)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 282
        (i8x16.swizzle
          (local.get 273)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 283
        (i8x16.swizzle
          (local.get 277)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 284
        (i8x16.swizzle
          (local.get 276)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (local.set 285
        (i8x16.swizzle
          (local.get 269)
          (v128.const i32x4 0x03020100 0x04070605 0x09080b0a 0x0e0d0c0f)))
      (v128.xor
        (local.get 278)
        (v128.load align=1
          (local.get 11)))
      (v128.xor
        (local.get 279)
        (v128.load offset=16 align=1
          (local.get 11)))
      (v128.xor
        (local.get 280)
        (v128.load offset=32 align=1
          (local.get 11)))
      (v128.xor
        (local.get 281)
        (v128.load offset=48 align=1
          (local.get 11)))
      (v128.xor
        (local.get 282)
        (v128.load offset=64 align=1
          (local.get 11)))
      (v128.xor
        (local.get 283)
        (v128.load offset=80 align=1
          (local.get 11)))
      (v128.xor
        (local.get 284)
        (v128.load offset=96 align=1
          (local.get 11)))
      (local.set 10
        (v128.xor
          (local.get 285)
          (v128.load offset=112 align=1
            (local.get 11))))
      (local.set 9)
      (local.set 8)
      (local.set 7)
      (local.set 6)
      (local.set 5)
      (local.set 4)
      (local.set 3)
      (local.set 286
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 1))
            (local.get 4))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 286)
          (i32.const 1)))
      (local.set 4
        (v128.xor
          (local.get 4)
          (local.get 286)))
      (local.set 3)
      (local.set 287
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 5)
              (i32.const 1))
            (local.get 6))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 5)
        (i64x2.shl
          (local.get 287)
          (i32.const 1)))
      (local.set 6
        (v128.xor
          (local.get 6)
          (local.get 287)))
      (local.set 5)
      (local.set 288
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 7)
              (i32.const 1))
            (local.get 8))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 7)
        (i64x2.shl
          (local.get 288)
          (i32.const 1)))
      (local.set 8
        (v128.xor
          (local.get 8)
          (local.get 288)))
      (local.set 7)
      (local.set 289
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 9)
              (i32.const 1))
            (local.get 10))
          (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
      (v128.xor
        (local.get 9)
        (i64x2.shl
          (local.get 289)
          (i32.const 1)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 289)))
      (local.set 9)
      (local.set 290
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 2))
            (local.get 5))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 290)
          (i32.const 2)))
      (local.set 5
        (v128.xor
          (local.get 5)
          (local.get 290)))
      (local.set 3)
      (local.set 291
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 4)
              (i32.const 2))
            (local.get 6))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 4)
        (i64x2.shl
          (local.get 291)
          (i32.const 2)))
      (local.set 6
        (v128.xor
          (local.get 6)
          (local.get 291)))
      (local.set 4)
      (local.set 292
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 7)
              (i32.const 2))
            (local.get 9))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 7)
        (i64x2.shl
          (local.get 292)
          (i32.const 2)))
      (local.set 9
        (v128.xor
          (local.get 9)
          (local.get 292)))
      (local.set 7)
      (local.set 293
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 8)
              (i32.const 2))
            (local.get 10))
          (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
      (v128.xor
        (local.get 8)
        (i64x2.shl
          (local.get 293)
          (i32.const 2)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 293)))
      (local.set 8)
      (local.set 294
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 3)
              (i32.const 4))
            (local.get 7))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 3)
        (i64x2.shl
          (local.get 294)
          (i32.const 4)))
      (local.set 7
        (v128.xor
          (local.get 7)
          (local.get 294)))
      (local.set 3)
      (local.set 295
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 4)
              (i32.const 4))
            (local.get 8))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 4)
        (i64x2.shl
          (local.get 295)
          (i32.const 4)))
      (local.set 8
        (v128.xor
          (local.get 8)
          (local.get 295)))
      (local.set 4)
      (local.set 296
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 5)
              (i32.const 4))
            (local.get 9))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 5)
        (i64x2.shl
          (local.get 296)
          (i32.const 4)))
      (local.set 9
        (v128.xor
          (local.get 9)
          (local.get 296)))
      (local.set 5)
      (local.set 297
        (v128.and
          (v128.xor
            (i64x2.shr_u
              (local.get 6)
              (i32.const 4))
            (local.get 10))
          (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
      (v128.xor
        (local.get 6)
        (i64x2.shl
          (local.get 297)
          (i32.const 4)))
      (local.set 10
        (v128.xor
          (local.get 10)
          (local.get 297)))
      (local.set 6)
      (v128.store align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 3)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=16 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 4)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=32 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 5)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=48 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 6)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=64 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 7)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=80 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 8)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=96 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 9)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (v128.store offset=112 align=1
        (local.get 0)
        (i8x16.swizzle
          (local.get 10)
          (v128.const i32x4 0x0c080400 0x0d090501 0x0e0a0602 0x0f0b0703)))
      (local.set 0
        (i32.add
          (local.get 0)
          (i32.const 128)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 0)
          (local.get 1)))))
  (func (;1;) (export "substitute") (type 1)
    (local v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128)
    (local.set 0
      (v128.load align=1
        (i32.const 1920)))
    (local.set 1
      (v128.load align=1
        (i32.const 1920)))
    (local.set 2
      (v128.load align=1
        (i32.const 1920)))
    (local.set 3
      (v128.load align=1
        (i32.const 1920)))
    (local.set 4
      (v128.load align=1
        (i32.const 1920)))
    (local.set 5
      (v128.load align=1
        (i32.const 1920)))
    (local.set 6
      (v128.load align=1
        (i32.const 1920)))
    (local.set 7
      (v128.load align=1
        (i32.const 1920)))
    (local.set 8
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 1))
          (local.get 1))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 8)
        (i32.const 1)))
    (local.set 1
      (v128.xor
        (local.get 1)
        (local.get 8)))
    (local.set 0)
    (local.set 9
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 2)
            (i32.const 1))
          (local.get 3))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 2)
      (i64x2.shl
        (local.get 9)
        (i32.const 1)))
    (local.set 3
      (v128.xor
        (local.get 3)
        (local.get 9)))
    (local.set 2)
    (local.set 10
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 4)
            (i32.const 1))
          (local.get 5))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 4)
      (i64x2.shl
        (local.get 10)
        (i32.const 1)))
    (local.set 5
      (v128.xor
        (local.get 5)
        (local.get 10)))
    (local.set 4)
    (local.set 11
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 6)
            (i32.const 1))
          (local.get 7))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 6)
      (i64x2.shl
        (local.get 11)
        (i32.const 1)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 11)))
    (local.set 6)
    (local.set 12
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 2))
          (local.get 2))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 12)
        (i32.const 2)))
    (local.set 2
      (v128.xor
        (local.get 2)
        (local.get 12)))
    (local.set 0)
    (local.set 13
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 1)
            (i32.const 2))
          (local.get 3))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 1)
      (i64x2.shl
        (local.get 13)
        (i32.const 2)))
    (local.set 3
      (v128.xor
        (local.get 3)
        (local.get 13)))
    (local.set 1)
    (local.set 14
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 4)
            (i32.const 2))
          (local.get 6))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 4)
      (i64x2.shl
        (local.get 14)
        (i32.const 2)))
    (local.set 6
      (v128.xor
        (local.get 6)
        (local.get 14)))
    (local.set 4)
    (local.set 15
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 5)
            (i32.const 2))
          (local.get 7))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 5)
      (i64x2.shl
        (local.get 15)
        (i32.const 2)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 15)))
    (local.set 5)
    (local.set 16
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 4))
          (local.get 4))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 16)
        (i32.const 4)))
    (local.set 4
      (v128.xor
        (local.get 4)
        (local.get 16)))
    (local.set 0)
    (local.set 17
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 1)
            (i32.const 4))
          (local.get 5))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 1)
      (i64x2.shl
        (local.get 17)
        (i32.const 4)))
    (local.set 5
      (v128.xor
        (local.get 5)
        (local.get 17)))
    (local.set 1)
    (local.set 18
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 2)
            (i32.const 4))
          (local.get 6))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 2)
      (i64x2.shl
        (local.get 18)
        (i32.const 4)))
    (local.set 6
      (v128.xor
        (local.get 6)
        (local.get 18)))
    (local.set 2)
    (local.set 19
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 3)
            (i32.const 4))
          (local.get 7))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 3)
      (i64x2.shl
        (local.get 19)
        (i32.const 4)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 19)))
    (local.set 3)
    (local.set 20
      (v128.xor
        (local.get 4)
        (local.get 2)))
    (local.set 21
      (v128.xor
        (local.get 7)
        (local.get 1)))
    (local.set 22
      (v128.xor
        (local.get 7)
        (local.get 4)))
    (local.set 23
      (v128.xor
        (local.get 7)
        (local.get 2)))
    (local.set 24
      (v128.xor
        (local.get 6)
        (local.get 5)))
    (local.set 25
      (v128.xor
        (local.get 24)
        (local.get 0)))
    (local.set 26
      (v128.xor
        (local.get 25)
        (local.get 4)))
    (local.set 27
      (v128.xor
        (local.get 21)
        (local.get 20)))
    (local.set 28
      (v128.xor
        (local.get 25)
        (local.get 7)))
    (local.set 29
      (v128.xor
        (local.get 25)
        (local.get 1)))
    (local.set 30
      (v128.xor
        (local.get 29)
        (local.get 23)))
    (local.set 31
      (v128.xor
        (local.get 3)
        (local.get 27)))
    (local.set 32
      (v128.xor
        (local.get 31)
        (local.get 2)))
    (local.set 33
      (v128.xor
        (local.get 31)
        (local.get 6)))
    (local.set 34
      (v128.xor
        (local.get 32)
        (local.get 0)))
    (local.set 35
      (v128.xor
        (local.get 32)
        (local.get 24)))
    (local.set 36
      (v128.xor
        (local.get 33)
        (local.get 22)))
    (local.set 37
      (v128.xor
        (local.get 0)
        (local.get 36)))
    (local.set 38
      (v128.xor
        (local.get 35)
        (local.get 36)))
    (local.set 39
      (v128.xor
        (local.get 35)
        (local.get 23)))
    (local.set 40
      (v128.xor
        (local.get 24)
        (local.get 36)))
    (local.set 41
      (v128.xor
        (local.get 21)
        (local.get 40)))
    (local.set 42
      (v128.xor
        (local.get 7)
        (local.get 40)))
    (local.set 43
      (v128.and
        (local.get 27)
        (local.get 32)))
    (local.set 44
      (v128.and
        (local.get 30)
        (local.get 34)))
    (local.set 45
      (v128.xor
        (local.get 44)
        (local.get 43)))
    (local.set 46
      (v128.and
        (local.get 26)
        (local.get 0)))
    (local.set 47
      (v128.xor
        (local.get 46)
        (local.get 43)))
    (local.set 48
      (v128.and
        (local.get 21)
        (local.get 40)))
    (local.set 49
      (v128.and
        (local.get 29)
        (local.get 25)))
    (local.set 50
      (v128.xor
        (local.get 49)
        (local.get 48)))
    (local.set 51
      (v128.and
        (local.get 28)
        (local.get 37)))
    (local.set 52
      (v128.xor
        (local.get 51)
        (local.get 48)))
    (local.set 53
      (v128.and
        (local.get 22)
        (local.get 36)))
    (local.set 54
      (v128.and
        (local.get 20)
        (local.get 38)))
    (local.set 55
      (v128.xor
        (local.get 54)
        (local.get 53)))
    (local.set 56
      (v128.and
        (local.get 23)
        (local.get 35)))
    (local.set 57
      (v128.xor
        (local.get 56)
        (local.get 53)))
    (local.set 58
      (v128.xor
        (local.get 45)
        (local.get 55)))
    (local.set 59
      (v128.xor
        (local.get 47)
        (local.get 57)))
    (local.set 60
      (v128.xor
        (local.get 50)
        (local.get 55)))
    (local.set 61
      (v128.xor
        (local.get 52)
        (local.get 57)))
    (local.set 62
      (v128.xor
        (local.get 58)
        (local.get 33)))
    (local.set 63
      (v128.xor
        (local.get 59)
        (local.get 39)))
    (local.set 64
      (v128.xor
        (local.get 60)
        (local.get 41)))
    (local.set 65
      (v128.xor
        (local.get 61)
        (local.get 42)))
    (local.set 66
      (v128.xor
        (local.get 62)
        (local.get 63)))
    (local.set 67
      (v128.and
        (local.get 62)
        (local.get 64)))
    (local.set 68
      (v128.xor
        (local.get 65)
        (local.get 67)))
    (local.set 69
      (v128.and
        (local.get 66)
        (local.get 68)))
    (local.set 70
      (v128.xor
        (local.get 69)
        (local.get 63)))
    (local.set 71
      (v128.xor
        (local.get 64)
        (local.get 65)))
    (local.set 72
      (v128.xor
        (local.get 63)
        (local.get 67)))
    (local.set 73
      (v128.and
        (local.get 72)
        (local.get 71)))
    (local.set 74
      (v128.xor
        (local.get 73)
        (local.get 65)))
    (local.set 75
      (v128.xor
        (local.get 64)
        (local.get 74)))
    (local.set 76
      (v128.xor
        (local.get 68)
        (local.get 74)))
    (local.set 77
      (v128.and
        (local.get 65)
        (local.get 76)))
    (local.set 78
      (v128.xor
        (local.get 77)
        (local.get 75)))
    (local.set 79
      (v128.xor
        (local.get 68)
        (local.get 77)))
    (local.set 80
      (v128.and
        (local.get 70)
        (local.get 79)))
    (local.set 81
      (v128.xor
        (local.get 66)
        (local.get 80)))
    (local.set 82
      (v128.xor
        (local.get 81)
        (local.get 78)))
    (local.set 83
      (v128.xor
        (local.get 70)
        (local.get 74)))
    (local.set 84
      (v128.xor
        (local.get 70)
        (local.get 81)))
    (local.set 85
      (v128.xor
        (local.get 74)
        (local.get 78)))
    (local.set 86
      (v128.xor
        (local.get 83)
        (local.get 82)))
    (local.set 87
      (v128.and
        (local.get 85)
        (local.get 32)))
    (local.set 88
      (v128.and
        (local.get 78)
        (local.get 34)))
    (local.set 89
      (v128.and
        (local.get 74)
        (local.get 0)))
    (local.set 90
      (v128.and
        (local.get 84)
        (local.get 40)))
    (local.set 91
      (v128.and
        (local.get 81)
        (local.get 25)))
    (local.set 92
      (v128.and
        (local.get 70)
        (local.get 37)))
    (local.set 93
      (v128.and
        (local.get 83)
        (local.get 36)))
    (local.set 94
      (v128.and
        (local.get 86)
        (local.get 38)))
    (local.set 95
      (v128.and
        (local.get 82)
        (local.get 35)))
    (local.set 96
      (v128.and
        (local.get 85)
        (local.get 27)))
    (local.set 97
      (v128.and
        (local.get 78)
        (local.get 30)))
    (local.set 98
      (v128.and
        (local.get 74)
        (local.get 26)))
    (local.set 99
      (v128.and
        (local.get 84)
        (local.get 21)))
    (local.set 100
      (v128.and
        (local.get 81)
        (local.get 29)))
    (local.set 101
      (v128.and
        (local.get 70)
        (local.get 28)))
    (local.set 102
      (v128.and
        (local.get 83)
        (local.get 22)))
    (local.set 103
      (v128.and
        (local.get 86)
        (local.get 20)))
    (local.set 104
      (v128.and
        (local.get 82)
        (local.get 23)))
    (local.set 105
      (v128.xor
        (local.get 102)
        (local.get 103)))
    (local.set 106
      (v128.xor
        (local.get 97)
        (local.get 98)))
    (local.set 107
      (v128.xor
        (local.get 92)
        (local.get 100)))
    (local.set 108
      (v128.xor
        (local.get 96)
        (local.get 97)))
    (local.set 109
      (v128.xor
        (local.get 89)
        (local.get 99)))
    (local.set 110
      (v128.xor
        (local.get 89)
        (local.get 92)))
    (local.set 111
      (v128.xor
        (local.get 94)
        (local.get 95)))
    (local.set 112
      (v128.xor
        (local.get 87)
        (local.get 90)))
    (local.set 113
      (v128.xor
        (local.get 93)
        (local.get 94)))
    (local.set 114
      (v128.xor
        (local.get 103)
        (local.get 104)))
    (local.set 115
      (v128.xor
        (local.get 99)
        (local.get 107)))
    (local.set 116
      (v128.xor
        (local.get 109)
        (local.get 112)))
    (local.set 117
      (v128.xor
        (local.get 91)
        (local.get 105)))
    (local.set 118
      (v128.xor
        (local.get 90)
        (local.get 113)))
    (local.set 119
      (v128.xor
        (local.get 105)
        (local.get 116)))
    (local.set 120
      (v128.xor
        (local.get 101)
        (local.get 116)))
    (local.set 121
      (v128.xor
        (local.get 111)
        (local.get 117)))
    (local.set 122
      (v128.xor
        (local.get 108)
        (local.get 117)))
    (local.set 123
      (v128.xor
        (local.get 91)
        (local.get 118)))
    (local.set 124
      (v128.xor
        (local.get 120)
        (local.get 121)))
    (local.set 125
      (v128.xor
        (local.get 88)
        (local.get 122)))
    (local.set 126
      (v128.xor
        (local.get 118)
        (local.get 122)))
    (local.set 127
      (v128.xor
        (local.get 115)
        (local.get 121)))
    (local.set 128
      (v128.xor
        (local.get 107)
        (local.get 119)))
    (local.set 129
      (v128.xor
        (local.get 123)
        (local.get 124)))
    (local.set 130
      (v128.xor
        (local.get 112)
        (local.get 125)))
    (local.set 131
      (v128.xor
        (local.get 110)
        (local.get 125)))
    (local.set 132
      (v128.xor
        (local.get 106)
        (local.get 124)))
    (local.set 133
      (v128.xor
        (local.get 123)
        (local.get 130)))
    (local.set 134
      (v128.xor
        (local.get 114)
        (local.get 129)))
    (local.get 128)
    (local.get 127)
    (local.get 132)
    (local.get 131)
    (local.get 130)
    (local.get 134)
    (local.get 133)
    (local.set 7
      (local.get 126))
    (local.set 6)
    (local.set 5)
    (local.set 4)
    (local.set 3)
    (local.set 2)
    (local.set 1)
    (local.set 0)
    (local.set 135
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 1))
          (local.get 1))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 135)
        (i32.const 1)))
    (local.set 1
      (v128.xor
        (local.get 1)
        (local.get 135)))
    (local.set 0)
    (local.set 136
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 2)
            (i32.const 1))
          (local.get 3))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 2)
      (i64x2.shl
        (local.get 136)
        (i32.const 1)))
    (local.set 3
      (v128.xor
        (local.get 3)
        (local.get 136)))
    (local.set 2)
    (local.set 137
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 4)
            (i32.const 1))
          (local.get 5))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 4)
      (i64x2.shl
        (local.get 137)
        (i32.const 1)))
    (local.set 5
      (v128.xor
        (local.get 5)
        (local.get 137)))
    (local.set 4)
    (local.set 138
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 6)
            (i32.const 1))
          (local.get 7))
        (v128.const i32x4 0x55555555 0x55555555 0x55555555 0x55555555)))
    (v128.xor
      (local.get 6)
      (i64x2.shl
        (local.get 138)
        (i32.const 1)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 138)))
    (local.set 6)
    (local.set 139
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 2))
          (local.get 2))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 139)
        (i32.const 2)))
    (local.set 2
      (v128.xor
        (local.get 2)
        (local.get 139)))
    (local.set 0)
    (local.set 140
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 1)
            (i32.const 2))
          (local.get 3))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 1)
      (i64x2.shl
        (local.get 140)
        (i32.const 2)))
    (local.set 3
      (v128.xor
        (local.get 3)
        (local.get 140)))
    (local.set 1)
    (local.set 141
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 4)
            (i32.const 2))
          (local.get 6))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 4)
      (i64x2.shl
        (local.get 141)
        (i32.const 2)))
    (local.set 6
      (v128.xor
        (local.get 6)
        (local.get 141)))
    (local.set 4)
    (local.set 142
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 5)
            (i32.const 2))
          (local.get 7))
        (v128.const i32x4 0x33333333 0x33333333 0x33333333 0x33333333)))
    (v128.xor
      (local.get 5)
      (i64x2.shl
        (local.get 142)
        (i32.const 2)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 142)))
    (local.set 5)
    (local.set 143
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 0)
            (i32.const 4))
          (local.get 4))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 0)
      (i64x2.shl
        (local.get 143)
        (i32.const 4)))
    (local.set 4
      (v128.xor
        (local.get 4)
        (local.get 143)))
    (local.set 0)
    (local.set 144
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 1)
            (i32.const 4))
          (local.get 5))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 1)
      (i64x2.shl
        (local.get 144)
        (i32.const 4)))
    (local.set 5
      (v128.xor
        (local.get 5)
        (local.get 144)))
    (local.set 1)
    (local.set 145
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 2)
            (i32.const 4))
          (local.get 6))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 2)
      (i64x2.shl
        (local.get 145)
        (i32.const 4)))
    (local.set 6
      (v128.xor
        (local.get 6)
        (local.get 145)))
    (local.set 2)
    (local.set 146
      (v128.and
        (v128.xor
          (i64x2.shr_u
            (local.get 3)
            (i32.const 4))
          (local.get 7))
        (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
    (v128.xor
      (local.get 3)
      (i64x2.shl
        (local.get 146)
        (i32.const 4)))
    (local.set 7
      (v128.xor
        (local.get 7)
        (local.get 146)))
    (local.set 3)
    (v128.store align=1
      (i32.const 1920)
      (local.get 0))))
