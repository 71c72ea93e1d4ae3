(module
  (type (;0;) (func (param i32 i32)))
  (type (;1;) (func (param i32 i32)))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "expand") (type 0) (param i32 i32)
    (local i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64)
    (v128.store align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=16 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=16 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=32 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=32 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=48 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=48 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=64 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=64 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=80 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=80 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=96 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=96 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (v128.store offset=112 align=1
      (local.get 0)
      (i8x16.swizzle
        (v128.load offset=112 align=1
          (local.get 0))
        (v128.const i32x4 0x04050607 0x00010203 0x0c0d0e0f 0x08090a0b)))
    (local.set 2
      (i64.load align=1
        (local.get 0)))
    (i64.store align=1
      (local.get 1)
      (i64.add
        (local.get 2)
        (i64.const 4794697086780616226)))
    (local.set 3
      (i64.load offset=8 align=1
        (local.get 0)))
    (i64.store offset=8 align=1
      (local.get 1)
      (i64.add
        (local.get 3)
        (i64.const 8158064640168781261)))
    (local.set 4
      (i64.load offset=16 align=1
        (local.get 0)))
    (i64.store offset=16 align=1
      (local.get 1)
      (i64.add
        (local.get 4)
        (i64.const -5349999486874862801)))
    (local.set 5
      (i64.load offset=24 align=1
        (local.get 0)))
    (i64.store offset=24 align=1
      (local.get 1)
      (i64.add
        (local.get 5)
        (i64.const -1606136188198331460)))
    (local.set 6
      (i64.load offset=32 align=1
        (local.get 0)))
    (i64.store offset=32 align=1
      (local.get 1)
      (i64.add
        (local.get 6)
        (i64.const 4131703408338449720)))
    (local.set 7
      (i64.load offset=40 align=1
        (local.get 0)))
    (i64.store offset=40 align=1
      (local.get 1)
      (i64.add
        (local.get 7)
        (i64.const 6480981068601479193)))
    (local.set 8
      (i64.load offset=48 align=1
        (local.get 0)))
    (i64.store offset=48 align=1
      (local.get 1)
      (i64.add
        (local.get 8)
        (i64.const -7908458776815382629)))
    (local.set 9
      (i64.load offset=56 align=1
        (local.get 0)))
    (i64.store offset=56 align=1
      (local.get 1)
      (i64.add
        (local.get 9)
        (i64.const -6116909921290321640)))
    (local.set 10
      (i64.load offset=64 align=1
        (local.get 0)))
    (i64.store offset=64 align=1
      (local.get 1)
      (i64.add
        (local.get 10)
        (i64.const -2880145864133508542)))
    (local.set 11
      (i64.load offset=72 align=1
        (local.get 0)))
    (i64.store offset=72 align=1
      (local.get 1)
      (i64.add
        (local.get 11)
        (i64.const 1334009975649890238)))
    (local.set 12
      (i64.load offset=80 align=1
        (local.get 0)))
    (i64.store offset=80 align=1
      (local.get 1)
      (i64.add
        (local.get 12)
        (i64.const 2608012711638119052)))
    (local.set 13
      (i64.load offset=88 align=1
        (local.get 0)))
    (i64.store offset=88 align=1
      (local.get 1)
      (i64.add
        (local.get 13)
        (i64.const 6128411473006802146)))
    (local.set 14
      (i64.load offset=96 align=1
        (local.get 0)))
    (i64.store offset=96 align=1
      (local.get 1)
      (i64.add
        (local.get 14)
        (i64.const 8268148722764581231)))
    (local.set 15
      (i64.load offset=104 align=1
        (local.get 0)))
    (i64.store offset=104 align=1
      (local.get 1)
      (i64.add
        (local.get 15)
        (i64.const -9160688886553864527)))
    (local.set 16
      (i64.load offset=112 align=1
        (local.get 0)))
    (i64.store offset=112 align=1
      (local.get 1)
      (i64.add
        (local.get 16)
        (i64.const -7215885187991268811)))
    (local.set 17
      (i64.load offset=120 align=1
        (local.get 0)))
    (i64.store offset=120 align=1
      (local.get 1)
      (i64.add
        (local.get 17)
        (i64.const -4495734319001033068)))
    (local.set 18
      (i64.add
        (i64.add
          (i64.add
            (i64.load align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=8 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=72 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store align=1
      (local.get 0)
      (local.get 18))
    (i64.store offset=128 align=1
      (local.get 1)
      (i64.add
        (local.get 18)
        (i64.const -1973867731355612462)))
    (local.set 19
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=16 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=80 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=8 align=1
      (local.get 0)
      (local.get 19))
    (i64.store offset=136 align=1
      (local.get 1)
      (i64.add
        (local.get 19)
        (i64.const -1171420211273849373)))
    (local.set 20
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=24 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=88 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=16 align=1
      (local.get 0)
      (local.get 20))
    (i64.store offset=144 align=1
      (local.get 1)
      (i64.add
        (local.get 20)
        (i64.const 1135362057144423861)))
    (local.set 21
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=32 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=96 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=24 align=1
      (local.get 0)
      (local.get 21))
    (i64.store offset=152 align=1
      (local.get 1)
      (i64.add
        (local.get 21)
        (i64.const 2597628984639134821)))
    (local.set 22
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=40 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=104 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=32 align=1
      (local.get 0)
      (local.get 22))
    (i64.store offset=160 align=1
      (local.get 1)
      (i64.add
        (local.get 22)
        (i64.const 3308224258029322869)))
    (local.set 23
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=48 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=112 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=40 align=1
      (local.get 0)
      (local.get 23))
    (i64.store offset=168 align=1
      (local.get 1)
      (i64.add
        (local.get 23)
        (i64.const 5365058923640841347)))
    (local.set 24
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=56 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=120 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=48 align=1
      (local.get 0)
      (local.get 24))
    (i64.store offset=176 align=1
      (local.get 1)
      (i64.add
        (local.get 24)
        (i64.const 6679025012923562964)))
    (local.set 25
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=64 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=56 align=1
      (local.get 0)
      (local.get 25))
    (i64.store offset=184 align=1
      (local.get 1)
      (i64.add
        (local.get 25)
        (i64.const 8573033837759648693)))
    (local.set 26
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=72 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=8 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=64 align=1
      (local.get 0)
      (local.get 26))
    (i64.store offset=192 align=1
      (local.get 1)
      (i64.add
        (local.get 26)
        (i64.const -7476448914759557205)))
    (local.set 27
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=80 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=16 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=72 align=1
      (local.get 0)
      (local.get 27))
    (i64.store offset=200 align=1
      (local.get 1)
      (i64.add
        (local.get 27)
        (i64.const -6327057829258317296)))
    (local.set 28
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=88 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=24 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=80 align=1
      (local.get 0)
      (local.get 28))
    (i64.store offset=208 align=1
      (local.get 1)
      (i64.add
        (local.get 28)
        (i64.const -5763719355590565569)))
    (local.set 29
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=96 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=32 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=88 align=1
      (local.get 0)
      (local.get 29))
    (i64.store offset=216 align=1
      (local.get 1)
      (i64.add
        (local.get 29)
        (i64.const -4658551843659510044)))
    (local.set 30
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=104 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=40 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=96 align=1
      (local.get 0)
      (local.get 30))
    (i64.store offset=224 align=1
      (local.get 1)
      (i64.add
        (local.get 30)
        (i64.const -4116276920077217854)))
    (local.set 31
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=112 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=48 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=104 align=1
      (local.get 0)
      (local.get 31))
    (i64.store offset=232 align=1
      (local.get 1)
      (i64.add
        (local.get 31)
        (i64.const -3051310485924567259)))
    (local.set 32
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=120 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=56 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=112 align=1
      (local.get 0)
      (local.get 32))
    (i64.store offset=240 align=1
      (local.get 1)
      (i64.add
        (local.get 32)
        (i64.const 489312712824947311)))
    (local.set 33
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=64 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=120 align=1
      (local.get 0)
      (local.get 33))
    (i64.store offset=248 align=1
      (local.get 1)
      (i64.add
        (local.get 33)
        (i64.const 1452737877330783856)))
    (local.set 34
      (i64.add
        (i64.add
          (i64.add
            (i64.load align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=8 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=72 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store align=1
      (local.get 0)
      (local.get 34))
    (i64.store offset=256 align=1
      (local.get 1)
      (i64.add
        (local.get 34)
        (i64.const 2861767655752347644)))
    (local.set 35
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=16 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=80 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=8 align=1
      (local.get 0)
      (local.get 35))
    (i64.store offset=264 align=1
      (local.get 1)
      (i64.add
        (local.get 35)
        (i64.const 3322285676063803686)))
    (local.set 36
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=24 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=88 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=16 align=1
      (local.get 0)
      (local.get 36))
    (i64.store offset=272 align=1
      (local.get 1)
      (i64.add
        (local.get 36)
        (i64.const 5560940570517711597)))
    (local.set 37
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=32 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=96 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=24 align=1
      (local.get 0)
      (local.get 37))
    (i64.store offset=280 align=1
      (local.get 1)
      (i64.add
        (local.get 37)
        (i64.const 5996557281743188959)))
    (local.set 38
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=40 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=104 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=32 align=1
      (local.get 0)
      (local.get 38))
    (i64.store offset=288 align=1
      (local.get 1)
      (i64.add
        (local.get 38)
        (i64.const 7280758554555802590)))
    (local.set 39
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=48 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=112 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=40 align=1
      (local.get 0)
      (local.get 39))
    (i64.store offset=296 align=1
      (local.get 1)
      (i64.add
        (local.get 39)
        (i64.const 8532644243296465576)))
    (local.set 40
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=56 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=120 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=48 align=1
      (local.get 0)
      (local.get 40))
    (i64.store offset=304 align=1
      (local.get 1)
      (i64.add
        (local.get 40)
        (i64.const -9096487096722542874)))
    (local.set 41
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=64 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=56 align=1
      (local.get 0)
      (local.get 41))
    (i64.store offset=312 align=1
      (local.get 1)
      (i64.add
        (local.get 41)
        (i64.const -7894198246740708037)))
    (local.set 42
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=72 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=8 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=64 align=1
      (local.get 0)
      (local.get 42))
    (i64.store offset=320 align=1
      (local.get 1)
      (i64.add
        (local.get 42)
        (i64.const -6719396339535248540)))
    (local.set 43
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=80 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=16 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=72 align=1
      (local.get 0)
      (local.get 43))
    (i64.store offset=328 align=1
      (local.get 1)
      (i64.add
        (local.get 43)
        (i64.const -6333637450476146687)))
    (local.set 44
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=88 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=24 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=80 align=1
      (local.get 0)
      (local.get 44))
    (i64.store offset=336 align=1
      (local.get 1)
      (i64.add
        (local.get 44)
        (i64.const -4446306890439682159)))
    (local.set 45
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=96 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=32 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=88 align=1
      (local.get 0)
      (local.get 45))
    (i64.store offset=344 align=1
      (local.get 1)
      (i64.add
        (local.get 45)
        (i64.const -4076793802049405392)))
    (local.set 46
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=104 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=40 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=96 align=1
      (local.get 0)
      (local.get 46))
    (i64.store offset=352 align=1
      (local.get 1)
      (i64.add
        (local.get 46)
        (i64.const -3345356375505022440)))
    (local.set 47
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=112 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=48 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=104 align=1
      (local.get 0)
      (local.get 47))
    (i64.store offset=360 align=1
      (local.get 1)
      (i64.add
        (local.get 47)
        (i64.const -2983346525034927856)))
    (local.set 48
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=120 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=56 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=112 align=1
      (local.get 0)
      (local.get 48))
    (i64.store offset=368 align=1
      (local.get 1)
      (i64.add
        (local.get 48)
        (i64.const -860691631967231958)))
    (local.set 49
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=64 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=120 align=1
      (local.get 0)
      (local.get 49))
    (i64.store offset=376 align=1
      (local.get 1)
      (i64.add
        (local.get 49)
        (i64.const 1182934255886127544)))
    (local.set 50
      (i64.add
        (i64.add
          (i64.add
            (i64.load align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=8 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=72 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store align=1
      (local.get 0)
      (local.get 50))
    (i64.store offset=384 align=1
      (local.get 1)
      (i64.add
        (local.get 50)
        (i64.const 1847814050463011016)))
    (local.set 51
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=16 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=80 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=8 align=1
      (local.get 0)
      (local.get 51))
    (i64.store offset=392 align=1
      (local.get 1)
      (i64.add
        (local.get 51)
        (i64.const 2177327727835720531)))
    (local.set 52
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=24 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=88 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=16 align=1
      (local.get 0)
      (local.get 52))
    (i64.store offset=400 align=1
      (local.get 1)
      (i64.add
        (local.get 52)
        (i64.const 2830643537854262169)))
    (local.set 53
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=32 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=96 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=24 align=1
      (local.get 0)
      (local.get 53))
    (i64.store offset=408 align=1
      (local.get 1)
      (i64.add
        (local.get 53)
        (i64.const 3796741975233480872)))
    (local.set 54
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=40 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=104 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=32 align=1
      (local.get 0)
      (local.get 54))
    (i64.store offset=416 align=1
      (local.get 1)
      (i64.add
        (local.get 54)
        (i64.const 4115178125766777443)))
    (local.set 55
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=48 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=112 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=40 align=1
      (local.get 0)
      (local.get 55))
    (i64.store offset=424 align=1
      (local.get 1)
      (i64.add
        (local.get 55)
        (i64.const 5681478168544905931)))
    (local.set 56
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=56 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=120 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=48 align=1
      (local.get 0)
      (local.get 56))
    (i64.store offset=432 align=1
      (local.get 1)
      (i64.add
        (local.get 56)
        (i64.const 6601373596472566643)))
    (local.set 57
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=64 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=56 align=1
      (local.get 0)
      (local.get 57))
    (i64.store offset=440 align=1
      (local.get 1)
      (i64.add
        (local.get 57)
        (i64.const 7507060721942968483)))
    (local.set 58
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=72 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=8 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=64 align=1
      (local.get 0)
      (local.get 58))
    (i64.store offset=448 align=1
      (local.get 1)
      (i64.add
        (local.get 58)
        (i64.const 8399075790359081724)))
    (local.set 59
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=80 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=16 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=72 align=1
      (local.get 0)
      (local.get 59))
    (i64.store offset=456 align=1
      (local.get 1)
      (i64.add
        (local.get 59)
        (i64.const 8693463985226723168)))
    (local.set 60
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=88 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=24 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=80 align=1
      (local.get 0)
      (local.get 60))
    (i64.store offset=464 align=1
      (local.get 1)
      (i64.add
        (local.get 60)
        (i64.const -8878714635349349518)))
    (local.set 61
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=96 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=32 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=88 align=1
      (local.get 0)
      (local.get 61))
    (i64.store offset=472 align=1
      (local.get 1)
      (i64.add
        (local.get 61)
        (i64.const -8302665154208450068)))
    (local.set 62
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=104 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=40 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=96 align=1
      (local.get 0)
      (local.get 62))
    (i64.store offset=480 align=1
      (local.get 1)
      (i64.add
        (local.get 62)
        (i64.const -8016688836872298968)))
    (local.set 63
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=112 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=48 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=104 align=1
      (local.get 0)
      (local.get 63))
    (i64.store offset=488 align=1
      (local.get 1)
      (i64.add
        (local.get 63)
        (i64.const -6606660893046293015)))
    (local.set 64
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=120 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=56 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=112 align=1
      (local.get 0)
      (local.get 64))
    (i64.store offset=496 align=1
      (local.get 1)
      (i64.add
        (local.get 64)
        (i64.const -4685533653050689259)))
    (local.set 65
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=64 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=120 align=1
      (local.get 0)
      (local.get 65))
    (i64.store offset=504 align=1
      (local.get 1)
      (i64.add
        (local.get 65)
        (i64.const -4147400797238176981)))
    (local.set 66
      (i64.add
        (i64.add
          (i64.add
            (i64.load align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=8 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=8 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=72 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=112 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store align=1
      (local.get 0)
      (local.get 66))
    (i64.store offset=512 align=1
      (local.get 1)
      (i64.add
        (local.get 66)
        (i64.const -3880063495543823972)))
    (local.set 67
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=16 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=16 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=80 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=120 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=8 align=1
      (local.get 0)
      (local.get 67))
    (i64.store offset=520 align=1
      (local.get 1)
      (i64.add
        (local.get 67)
        (i64.const -3348786107499101689)))
    (local.set 68
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=24 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=24 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=88 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=16 align=1
      (local.get 0)
      (local.get 68))
    (i64.store offset=528 align=1
      (local.get 1)
      (i64.add
        (local.get 68)
        (i64.const -1523767162380948706)))
    (local.set 69
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=32 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=32 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=96 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=8 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=8 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=24 align=1
      (local.get 0)
      (local.get 69))
    (i64.store offset=536 align=1
      (local.get 1)
      (i64.add
        (local.get 69)
        (i64.const -757361751448694408)))
    (local.set 70
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=40 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=40 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=104 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=16 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=16 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=32 align=1
      (local.get 0)
      (local.get 70))
    (i64.store offset=544 align=1
      (local.get 1)
      (i64.add
        (local.get 70)
        (i64.const 500013540394364858)))
    (local.set 71
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=48 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=48 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=112 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=24 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=24 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=40 align=1
      (local.get 0)
      (local.get 71))
    (i64.store offset=552 align=1
      (local.get 1)
      (i64.add
        (local.get 71)
        (i64.const 748580250866718886)))
    (local.set 72
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=56 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=56 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=120 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=32 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=32 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=48 align=1
      (local.get 0)
      (local.get 72))
    (i64.store offset=560 align=1
      (local.get 1)
      (i64.add
        (local.get 72)
        (i64.const 1242879168328830382)))
    (local.set 73
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=64 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=64 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=40 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=40 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=56 align=1
      (local.get 0)
      (local.get 73))
    (i64.store offset=568 align=1
      (local.get 1)
      (i64.add
        (local.get 73)
        (i64.const 1977374033974150939)))
    (local.set 74
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=72 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=72 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=8 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=48 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=48 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=64 align=1
      (local.get 0)
      (local.get 74))
    (i64.store offset=576 align=1
      (local.get 1)
      (i64.add
        (local.get 74)
        (i64.const 2944078676154940804)))
    (local.set 75
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=80 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=80 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=16 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=56 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=56 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=72 align=1
      (local.get 0)
      (local.get 75))
    (i64.store offset=584 align=1
      (local.get 1)
      (i64.add
        (local.get 75)
        (i64.const 3659926193048069267)))
    (local.set 76
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=88 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=88 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=24 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=64 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=64 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=80 align=1
      (local.get 0)
      (local.get 76))
    (i64.store offset=592 align=1
      (local.get 1)
      (i64.add
        (local.get 76)
        (i64.const 4368137639120453308)))
    (local.set 77
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=96 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=96 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=32 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=72 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=72 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=88 align=1
      (local.get 0)
      (local.get 77))
    (i64.store offset=600 align=1
      (local.get 1)
      (i64.add
        (local.get 77)
        (i64.const 4836135668995329356)))
    (local.set 78
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=104 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=104 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=40 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=80 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=80 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=96 align=1
      (local.get 0)
      (local.get 78))
    (i64.store offset=608 align=1
      (local.get 1)
      (i64.add
        (local.get 78)
        (i64.const 5532061633213252278)))
    (local.set 79
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=112 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=112 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=48 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=88 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=88 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=104 align=1
      (local.get 0)
      (local.get 79))
    (i64.store offset=616 align=1
      (local.get 1)
      (i64.add
        (local.get 79)
        (i64.const 6448918945643986474)))
    (local.set 80
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=112 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load offset=120 align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load offset=120 align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=56 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=96 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=96 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=112 align=1
      (local.get 0)
      (local.get 80))
    (i64.store offset=624 align=1
      (local.get 1)
      (i64.add
        (local.get 80)
        (i64.const 6902733635092675308)))
    (local.set 81
      (i64.add
        (i64.add
          (i64.add
            (i64.load offset=120 align=1
              (local.get 0))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 1))
                (i64.rotr
                  (i64.load align=1
                    (local.get 0))
                  (i64.const 8)))
              (i64.shr_u
                (i64.load align=1
                  (local.get 0))
                (i64.const 7))))
          (i64.load offset=64 align=1
            (local.get 0)))
        (i64.xor
          (i64.xor
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 19))
            (i64.rotr
              (i64.load offset=104 align=1
                (local.get 0))
              (i64.const 61)))
          (i64.shr_u
            (i64.load offset=104 align=1
              (local.get 0))
            (i64.const 6)))))
    (i64.store offset=120 align=1
      (local.get 0)
      (local.get 81))
    (i64.store offset=632 align=1
      (local.get 1)
      (i64.add
        (local.get 81)
        (i64.const 7801388544844847127))))
  (func (;1;) (export "replay") (type 1) (param i32 i32)
    (local i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64)
    (local.set 2
      (i64.load align=1
        (i32.const 0)))
    (local.set 3
      (i64.load align=1
        (i32.const 8)))
    (local.set 4
      (i64.load align=1
        (i32.const 16)))
    (local.set 5
      (i64.load align=1
        (i32.const 24)))
    (local.set 6
      (i64.load align=1
        (i32.const 32)))
    (local.set 7
      (i64.load align=1
        (i32.const 40)))
    (local.set 8
      (i64.load align=1
        (i32.const 48)))
    (local.set 9
      (i64.load align=1
        (i32.const 56)))
    (loop  ;; label = @1
      (local.set 10
        (i64.add
          (i64.add
            (i64.add
              (i64.load align=1
                (local.get 0))
              (local.get 9))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 7)
                  (local.get 8))
                (local.get 6))
              (local.get 8)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 6)
                (i64.const 14))
              (i64.rotr
                (local.get 6)
                (i64.const 18)))
            (i64.rotr
              (local.get 6)
              (i64.const 41)))))
      (local.set 11
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 2)
                  (local.get 3))
                (i64.xor
                  (local.get 3)
                  (local.get 4)))
              (local.get 3))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 2)
                  (i64.const 28))
                (i64.rotr
                  (local.get 2)
                  (i64.const 34)))
              (i64.rotr
                (local.get 2)
                (i64.const 39))))
          (local.get 10)))
      (local.set 12
        (i64.add
          (local.get 5)
          (local.get 10)))
      (local.set 13
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=8 align=1
                (local.get 0))
              (local.get 8))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 6)
                  (local.get 7))
                (local.get 12))
              (local.get 7)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 12)
                (i64.const 14))
              (i64.rotr
                (local.get 12)
                (i64.const 18)))
            (i64.rotr
              (local.get 12)
              (i64.const 41)))))
      (local.set 14
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 11)
                  (local.get 2))
                (i64.xor
                  (local.get 2)
                  (local.get 3)))
              (local.get 2))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 11)
                  (i64.const 28))
                (i64.rotr
                  (local.get 11)
                  (i64.const 34)))
              (i64.rotr
                (local.get 11)
                (i64.const 39))))
          (local.get 13)))
      (local.set 15
        (i64.add
          (local.get 4)
          (local.get 13)))
      (local.set 16
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=16 align=1
                (local.get 0))
              (local.get 7))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 12)
                  (local.get 6))
                (local.get 15))
              (local.get 6)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 15)
                (i64.const 14))
              (i64.rotr
                (local.get 15)
                (i64.const 18)))
            (i64.rotr
              (local.get 15)
              (i64.const 41)))))
      (local.set 17
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 14)
                  (local.get 11))
                (i64.xor
                  (local.get 11)
                  (local.get 2)))
              (local.get 11))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 14)
                  (i64.const 28))
                (i64.rotr
                  (local.get 14)
                  (i64.const 34)))
              (i64.rotr
                (local.get 14)
                (i64.const 39))))
          (local.get 16)))
      (local.set 18
        (i64.add
          (local.get 3)
          (local.get 16)))
      (local.set 19
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=24 align=1
                (local.get 0))
              (local.get 6))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 15)
                  (local.get 12))
                (local.get 18))
              (local.get 12)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 18)
                (i64.const 14))
              (i64.rotr
                (local.get 18)
                (i64.const 18)))
            (i64.rotr
              (local.get 18)
              (i64.const 41)))))
      (local.set 20
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 17)
                  (local.get 14))
                (i64.xor
                  (local.get 14)
                  (local.get 11)))
              (local.get 14))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 17)
                  (i64.const 28))
                (i64.rotr
                  (local.get 17)
                  (i64.const 34)))
              (i64.rotr
                (local.get 17)
                (i64.const 39))))
          (local.get 19)))
      (local.set 21
        (i64.add
          (local.get 2)
          (local.get 19)))
      (local.set 22
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=32 align=1
                (local.get 0))
              (local.get 12))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 18)
                  (local.get 15))
                (local.get 21))
              (local.get 15)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 21)
                (i64.const 14))
              (i64.rotr
                (local.get 21)
                (i64.const 18)))
            (i64.rotr
              (local.get 21)
              (i64.const 41)))))
      (local.set 23
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 20)
                  (local.get 17))
                (i64.xor
                  (local.get 17)
                  (local.get 14)))
              (local.get 17))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 20)
                  (i64.const 28))
                (i64.rotr
                  (local.get 20)
                  (i64.const 34)))
              (i64.rotr
                (local.get 20)
                (i64.const 39))))
          (local.get 22)))
      (local.set 24
        (i64.add
          (local.get 11)
          (local.get 22)))
      (local.set 25
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=40 align=1
                (local.get 0))
              (local.get 15))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 21)
                  (local.get 18))
                (local.get 24))
              (local.get 18)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 24)
                (i64.const 14))
              (i64.rotr
                (local.get 24)
                (i64.const 18)))
            (i64.rotr
              (local.get 24)
              (i64.const 41)))))
      (local.set 26
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 23)
                  (local.get 20))
                (i64.xor
                  (local.get 20)
                  (local.get 17)))
              (local.get 20))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 23)
                  (i64.const 28))
                (i64.rotr
                  (local.get 23)
                  (i64.const 34)))
              (i64.rotr
                (local.get 23)
                (i64.const 39))))
          (local.get 25)))
      (local.set 27
        (i64.add
          (local.get 14)
          (local.get 25)))
      (local.set 28
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=48 align=1
                (local.get 0))
              (local.get 18))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 24)
                  (local.get 21))
                (local.get 27))
              (local.get 21)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 27)
                (i64.const 14))
              (i64.rotr
                (local.get 27)
                (i64.const 18)))
            (i64.rotr
              (local.get 27)
              (i64.const 41)))))
      (local.set 29
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 26)
                  (local.get 23))
                (i64.xor
                  (local.get 23)
                  (local.get 20)))
              (local.get 23))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 26)
                  (i64.const 28))
                (i64.rotr
                  (local.get 26)
                  (i64.const 34)))
              (i64.rotr
                (local.get 26)
                (i64.const 39))))
          (local.get 28)))
      (local.set 30
        (i64.add
          (local.get 17)
          (local.get 28)))
      (local.set 31
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=56 align=1
                (local.get 0))
              (local.get 21))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 27)
                  (local.get 24))
                (local.get 30))
              (local.get 24)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 30)
                (i64.const 14))
              (i64.rotr
                (local.get 30)
                (i64.const 18)))
            (i64.rotr
              (local.get 30)
              (i64.const 41)))))
      (local.set 32
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 29)
                  (local.get 26))
                (i64.xor
                  (local.get 26)
                  (local.get 23)))
              (local.get 26))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 29)
                  (i64.const 28))
                (i64.rotr
                  (local.get 29)
                  (i64.const 34)))
              (i64.rotr
                (local.get 29)
                (i64.const 39))))
          (local.get 31)))
      (local.set 33
        (i64.add
          (local.get 20)
          (local.get 31)))
      (local.set 34
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=64 align=1
                (local.get 0))
              (local.get 24))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 30)
                  (local.get 27))
                (local.get 33))
              (local.get 27)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 33)
                (i64.const 14))
              (i64.rotr
                (local.get 33)
                (i64.const 18)))
            (i64.rotr
              (local.get 33)
              (i64.const 41)))))
      (local.set 35
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 32)
                  (local.get 29))
                (i64.xor
                  (local.get 29)
                  (local.get 26)))
              (local.get 29))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 32)
                  (i64.const 28))
                (i64.rotr
                  (local.get 32)
                  (i64.const 34)))
              (i64.rotr
                (local.get 32)
                (i64.const 39))))
          (local.get 34)))
      (local.set 36
        (i64.add
          (local.get 23)
          (local.get 34)))
      (local.set 37
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=72 align=1
                (local.get 0))
              (local.get 27))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 33)
                  (local.get 30))
                (local.get 36))
              (local.get 30)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 36)
                (i64.const 14))
              (i64.rotr
                (local.get 36)
                (i64.const 18)))
            (i64.rotr
              (local.get 36)
              (i64.const 41)))))
      (local.set 38
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 35)
                  (local.get 32))
                (i64.xor
                  (local.get 32)
                  (local.get 29)))
              (local.get 32))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 35)
                  (i64.const 28))
                (i64.rotr
                  (local.get 35)
                  (i64.const 34)))
              (i64.rotr
                (local.get 35)
                (i64.const 39))))
          (local.get 37)))
      (local.set 39
        (i64.add
          (local.get 26)
          (local.get 37)))
      (local.set 40
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=80 align=1
                (local.get 0))
              (local.get 30))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 36)
                  (local.get 33))
                (local.get 39))
              (local.get 33)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 39)
                (i64.const 14))
              (i64.rotr
                (local.get 39)
                (i64.const 18)))
            (i64.rotr
              (local.get 39)
              (i64.const 41)))))
      (local.set 41
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 38)
                  (local.get 35))
                (i64.xor
                  (local.get 35)
                  (local.get 32)))
              (local.get 35))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 38)
                  (i64.const 28))
                (i64.rotr
                  (local.get 38)
                  (i64.const 34)))
              (i64.rotr
                (local.get 38)
                (i64.const 39))))
          (local.get 40)))
      (local.set 42
        (i64.add
          (local.get 29)
          (local.get 40)))
      (local.set 43
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=88 align=1
                (local.get 0))
              (local.get 33))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 39)
                  (local.get 36))
                (local.get 42))
              (local.get 36)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 42)
                (i64.const 14))
              (i64.rotr
                (local.get 42)
                (i64.const 18)))
            (i64.rotr
              (local.get 42)
              (i64.const 41)))))
      (local.set 44
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 41)
                  (local.get 38))
                (i64.xor
                  (local.get 38)
                  (local.get 35)))
              (local.get 38))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 41)
                  (i64.const 28))
                (i64.rotr
                  (local.get 41)
                  (i64.const 34)))
              (i64.rotr
                (local.get 41)
                (i64.const 39))))
          (local.get 43)))
      (local.set 45
        (i64.add
          (local.get 32)
          (local.get 43)))
      (local.set 46
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=96 align=1
                (local.get 0))
              (local.get 36))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 42)
                  (local.get 39))
                (local.get 45))
              (local.get 39)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 45)
                (i64.const 14))
              (i64.rotr
                (local.get 45)
                (i64.const 18)))
            (i64.rotr
              (local.get 45)
              (i64.const 41)))))
      (local.set 47
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 44)
                  (local.get 41))
                (i64.xor
                  (local.get 41)
                  (local.get 38)))
              (local.get 41))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 44)
                  (i64.const 28))
                (i64.rotr
                  (local.get 44)
                  (i64.const 34)))
              (i64.rotr
                (local.get 44)
                (i64.const 39))))
          (local.get 46)))
      (local.set 48
        (i64.add
          (local.get 35)
          (local.get 46)))
      (local.set 49
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=104 align=1
                (local.get 0))
              (local.get 39))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 45)
                  (local.get 42))
                (local.get 48))
              (local.get 42)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 48)
                (i64.const 14))
              (i64.rotr
                (local.get 48)
                (i64.const 18)))
            (i64.rotr
              (local.get 48)
              (i64.const 41)))))
      (local.set 50
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 47)
                  (local.get 44))
                (i64.xor
                  (local.get 44)
                  (local.get 41)))
              (local.get 44))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 47)
                  (i64.const 28))
                (i64.rotr
                  (local.get 47)
                  (i64.const 34)))
              (i64.rotr
                (local.get 47)
                (i64.const 39))))
          (local.get 49)))
      (local.set 51
        (i64.add
          (local.get 38)
          (local.get 49)))
      (local.set 52
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=112 align=1
                (local.get 0))
              (local.get 42))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 48)
                  (local.get 45))
                (local.get 51))
              (local.get 45)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 51)
                (i64.const 14))
              (i64.rotr
                (local.get 51)
                (i64.const 18)))
            (i64.rotr
              (local.get 51)
              (i64.const 41)))))
      (local.set 53
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 50)
                  (local.get 47))
                (i64.xor
                  (local.get 47)
                  (local.get 44)))
              (local.get 47))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 50)
                  (i64.const 28))
                (i64.rotr
                  (local.get 50)
                  (i64.const 34)))
              (i64.rotr
                (local.get 50)
                (i64.const 39))))
          (local.get 52)))
      (local.set 54
        (i64.add
          (local.get 41)
          (local.get 52)))
      (local.set 55
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=120 align=1
                (local.get 0))
              (local.get 45))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 51)
                  (local.get 48))
                (local.get 54))
              (local.get 48)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 54)
                (i64.const 14))
              (i64.rotr
                (local.get 54)
                (i64.const 18)))
            (i64.rotr
              (local.get 54)
              (i64.const 41)))))
      (local.set 56
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 53)
                  (local.get 50))
                (i64.xor
                  (local.get 50)
                  (local.get 47)))
              (local.get 50))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 53)
                  (i64.const 28))
                (i64.rotr
                  (local.get 53)
                  (i64.const 34)))
              (i64.rotr
                (local.get 53)
                (i64.const 39))))
          (local.get 55)))
      (local.set 57
        (i64.add
          (local.get 44)
          (local.get 55)))
      (local.set 58
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=128 align=1
                (local.get 0))
              (local.get 48))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 54)
                  (local.get 51))
                (local.get 57))
              (local.get 51)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 57)
                (i64.const 14))
              (i64.rotr
                (local.get 57)
                (i64.const 18)))
            (i64.rotr
              (local.get 57)
              (i64.const 41)))))
      (local.set 59
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 56)
                  (local.get 53))
                (i64.xor
                  (local.get 53)
                  (local.get 50)))
              (local.get 53))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 56)
                  (i64.const 28))
                (i64.rotr
                  (local.get 56)
                  (i64.const 34)))
              (i64.rotr
                (local.get 56)
                (i64.const 39))))
          (local.get 58)))
      (local.set 60
        (i64.add
          (local.get 47)
          (local.get 58)))
      (local.set 61
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=136 align=1
                (local.get 0))
              (local.get 51))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 57)
                  (local.get 54))
                (local.get 60))
              (local.get 54)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 60)
                (i64.const 14))
              (i64.rotr
                (local.get 60)
                (i64.const 18)))
            (i64.rotr
              (local.get 60)
              (i64.const 41)))))
      (local.set 62
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 59)
                  (local.get 56))
                (i64.xor
                  (local.get 56)
                  (local.get 53)))
              (local.get 56))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 59)
                  (i64.const 28))
                (i64.rotr
                  (local.get 59)
                  (i64.const 34)))
              (i64.rotr
                (local.get 59)
                (i64.const 39))))
          (local.get 61)))
      (local.set 63
        (i64.add
          (local.get 50)
          (local.get 61)))
      (local.set 64
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=144 align=1
                (local.get 0))
              (local.get 54))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 60)
                  (local.get 57))
                (local.get 63))
              (local.get 57)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 63)
                (i64.const 14))
              (i64.rotr
                (local.get 63)
                (i64.const 18)))
            (i64.rotr
              (local.get 63)
              (i64.const 41)))))
      (local.set 65
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 62)
                  (local.get 59))
                (i64.xor
                  (local.get 59)
                  (local.get 56)))
              (local.get 59))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 62)
                  (i64.const 28))
                (i64.rotr
                  (local.get 62)
                  (i64.const 34)))
              (i64.rotr
                (local.get 62)
                (i64.const 39))))
          (local.get 64)))
      (local.set 66
        (i64.add
          (local.get 53)
          (local.get 64)))
      (local.set 67
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=152 align=1
                (local.get 0))
              (local.get 57))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 63)
                  (local.get 60))
                (local.get 66))
              (local.get 60)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 66)
                (i64.const 14))
              (i64.rotr
                (local.get 66)
                (i64.const 18)))
            (i64.rotr
              (local.get 66)
              (i64.const 41)))))
      (local.set 68
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 65)
                  (local.get 62))
                (i64.xor
                  (local.get 62)
                  (local.get 59)))
              (local.get 62))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 65)
                  (i64.const 28))
                (i64.rotr
                  (local.get 65)
                  (i64.const 34)))
              (i64.rotr
                (local.get 65)
                (i64.const 39))))
          (local.get 67)))
      (local.set 69
        (i64.add
          (local.get 56)
          (local.get 67)))
      (local.set 70
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=160 align=1
                (local.get 0))
              (local.get 60))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 66)
                  (local.get 63))
                (local.get 69))
              (local.get 63)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 69)
                (i64.const 14))
              (i64.rotr
                (local.get 69)
                (i64.const 18)))
            (i64.rotr
              (local.get 69)
              (i64.const 41)))))
      (local.set 71
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 68)
                  (local.get 65))
                (i64.xor
                  (local.get 65)
                  (local.get 62)))
              (local.get 65))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 68)
                  (i64.const 28))
                (i64.rotr
                  (local.get 68)
                  (i64.const 34)))
              (i64.rotr
                (local.get 68)
                (i64.const 39))))
          (local.get 70)))
      (local.set 72
        (i64.add
          (local.get 59)
          (local.get 70)))
      (local.set 73
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=168 align=1
                (local.get 0))
              (local.get 63))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 69)
                  (local.get 66))
                (local.get 72))
              (local.get 66)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 72)
                (i64.const 14))
              (i64.rotr
                (local.get 72)
                (i64.const 18)))
            (i64.rotr
              (local.get 72)
              (i64.const 41)))))
      (local.set 74
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 71)
                  (local.get 68))
                (i64.xor
                  (local.get 68)
                  (local.get 65)))
              (local.get 68))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 71)
                  (i64.const 28))
                (i64.rotr
                  (local.get 71)
                  (i64.const 34)))
              (i64.rotr
                (local.get 71)
                (i64.const 39))))
          (local.get 73)))
      (local.set 75
        (i64.add
          (local.get 62)
          (local.get 73)))
      (local.set 76
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=176 align=1
                (local.get 0))
              (local.get 66))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 72)
                  (local.get 69))
                (local.get 75))
              (local.get 69)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 75)
                (i64.const 14))
              (i64.rotr
                (local.get 75)
                (i64.const 18)))
            (i64.rotr
              (local.get 75)
              (i64.const 41)))))
      (local.set 77
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 74)
                  (local.get 71))
                (i64.xor
                  (local.get 71)
                  (local.get 68)))
              (local.get 71))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 74)
                  (i64.const 28))
                (i64.rotr
                  (local.get 74)
                  (i64.const 34)))
              (i64.rotr
                (local.get 74)
                (i64.const 39))))
          (local.get 76)))
      (local.set 78
        (i64.add
          (local.get 65)
          (local.get 76)))
      (local.set 79
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=184 align=1
                (local.get 0))
              (local.get 69))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 75)
                  (local.get 72))
                (local.get 78))
              (local.get 72)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 78)
                (i64.const 14))
              (i64.rotr
                (local.get 78)
                (i64.const 18)))
            (i64.rotr
              (local.get 78)
              (i64.const 41)))))
      (local.set 80
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 77)
                  (local.get 74))
                (i64.xor
                  (local.get 74)
                  (local.get 71)))
              (local.get 74))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 77)
                  (i64.const 28))
                (i64.rotr
                  (local.get 77)
                  (i64.const 34)))
              (i64.rotr
                (local.get 77)
                (i64.const 39))))
          (local.get 79)))
      (local.set 81
        (i64.add
          (local.get 68)
          (local.get 79)))
      (local.set 82
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=192 align=1
                (local.get 0))
              (local.get 72))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 78)
                  (local.get 75))
                (local.get 81))
              (local.get 75)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 81)
                (i64.const 14))
              (i64.rotr
                (local.get 81)
                (i64.const 18)))
            (i64.rotr
              (local.get 81)
              (i64.const 41)))))
      (local.set 83
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 80)
                  (local.get 77))
                (i64.xor
                  (local.get 77)
                  (local.get 74)))
              (local.get 77))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 80)
                  (i64.const 28))
                (i64.rotr
                  (local.get 80)
                  (i64.const 34)))
              (i64.rotr
                (local.get 80)
                (i64.const 39))))
          (local.get 82)))
      (local.set 84
        (i64.add
          (local.get 71)
          (local.get 82)))
      (local.set 85
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=200 align=1
                (local.get 0))
              (local.get 75))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 81)
                  (local.get 78))
                (local.get 84))
              (local.get 78)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 84)
                (i64.const 14))
              (i64.rotr
                (local.get 84)
                (i64.const 18)))
            (i64.rotr
              (local.get 84)
              (i64.const 41)))))
      (local.set 86
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 83)
                  (local.get 80))
                (i64.xor
                  (local.get 80)
                  (local.get 77)))
              (local.get 80))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 83)
                  (i64.const 28))
                (i64.rotr
                  (local.get 83)
                  (i64.const 34)))
              (i64.rotr
                (local.get 83)
                (i64.const 39))))
          (local.get 85)))
      (local.set 87
        (i64.add
          (local.get 74)
          (local.get 85)))
      (local.set 88
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=208 align=1
                (local.get 0))
              (local.get 78))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 84)
                  (local.get 81))
                (local.get 87))
              (local.get 81)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 87)
                (i64.const 14))
              (i64.rotr
                (local.get 87)
                (i64.const 18)))
            (i64.rotr
              (local.get 87)
              (i64.const 41)))))
      (local.set 89
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 86)
                  (local.get 83))
                (i64.xor
                  (local.get 83)
                  (local.get 80)))
              (local.get 83))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 86)
                  (i64.const 28))
                (i64.rotr
                  (local.get 86)
                  (i64.const 34)))
              (i64.rotr
                (local.get 86)
                (i64.const 39))))
          (local.get 88)))
      (local.set 90
        (i64.add
          (local.get 77)
          (local.get 88)))
      (local.set 91
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=216 align=1
                (local.get 0))
              (local.get 81))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 87)
                  (local.get 84))
                (local.get 90))
              (local.get 84)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 90)
                (i64.const 14))
              (i64.rotr
                (local.get 90)
                (i64.const 18)))
            (i64.rotr
              (local.get 90)
              (i64.const 41)))))
      (local.set 92
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 89)
                  (local.get 86))
                (i64.xor
                  (local.get 86)
                  (local.get 83)))
              (local.get 86))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 89)
                  (i64.const 28))
                (i64.rotr
                  (local.get 89)
                  (i64.const 34)))
              (i64.rotr
                (local.get 89)
                (i64.const 39))))
          (local.get 91)))
      (local.set 93
        (i64.add
          (local.get 80)
          (local.get 91)))
      (local.set 94
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=224 align=1
                (local.get 0))
              (local.get 84))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 90)
                  (local.get 87))
                (local.get 93))
              (local.get 87)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 93)
                (i64.const 14))
              (i64.rotr
                (local.get 93)
                (i64.const 18)))
            (i64.rotr
              (local.get 93)
              (i64.const 41)))))
      (local.set 95
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 92)
                  (local.get 89))
                (i64.xor
                  (local.get 89)
                  (local.get 86)))
              (local.get 89))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 92)
                  (i64.const 28))
                (i64.rotr
                  (local.get 92)
                  (i64.const 34)))
              (i64.rotr
                (local.get 92)
                (i64.const 39))))
          (local.get 94)))
      (local.set 96
        (i64.add
          (local.get 83)
          (local.get 94)))
      (local.set 97
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=232 align=1
                (local.get 0))
              (local.get 87))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 93)
                  (local.get 90))
                (local.get 96))
              (local.get 90)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 96)
                (i64.const 14))
              (i64.rotr
                (local.get 96)
                (i64.const 18)))
            (i64.rotr
              (local.get 96)
              (i64.const 41)))))
      (local.set 98
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 95)
                  (local.get 92))
                (i64.xor
                  (local.get 92)
                  (local.get 89)))
              (local.get 92))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 95)
                  (i64.const 28))
                (i64.rotr
                  (local.get 95)
                  (i64.const 34)))
              (i64.rotr
                (local.get 95)
                (i64.const 39))))
          (local.get 97)))
      (local.set 99
        (i64.add
          (local.get 86)
          (local.get 97)))
      (local.set 100
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=240 align=1
                (local.get 0))
              (local.get 90))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 96)
                  (local.get 93))
                (local.get 99))
              (local.get 93)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 99)
                (i64.const 14))
              (i64.rotr
                (local.get 99)
                (i64.const 18)))
            (i64.rotr
              (local.get 99)
              (i64.const 41)))))
      (local.set 101
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 98)
                  (local.get 95))
                (i64.xor
                  (local.get 95)
                  (local.get 92)))
              (local.get 95))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 98)
                  (i64.const 28))
                (i64.rotr
                  (local.get 98)
                  (i64.const 34)))
              (i64.rotr
                (local.get 98)
                (i64.const 39))))
          (local.get 100)))
      (local.set 102
        (i64.add
          (local.get 89)
          (local.get 100)))
      (local.set 103
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=248 align=1
                (local.get 0))
              (local.get 93))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 99)
                  (local.get 96))
                (local.get 102))
              (local.get 96)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 102)
                (i64.const 14))
              (i64.rotr
                (local.get 102)
                (i64.const 18)))
            (i64.rotr
              (local.get 102)
              (i64.const 41)))))
      (local.set 104
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 101)
                  (local.get 98))
                (i64.xor
                  (local.get 98)
                  (local.get 95)))
              (local.get 98))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 101)
                  (i64.const 28))
                (i64.rotr
                  (local.get 101)
                  (i64.const 34)))
              (i64.rotr
                (local.get 101)
                (i64.const 39))))
          (local.get 103)))
      (local.set 105
        (i64.add
          (local.get 92)
          (local.get 103)))
      (local.set 106
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=256 align=1
                (local.get 0))
              (local.get 96))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 102)
                  (local.get 99))
                (local.get 105))
              (local.get 99)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 105)
                (i64.const 14))
              (i64.rotr
                (local.get 105)
                (i64.const 18)))
            (i64.rotr
              (local.get 105)
              (i64.const 41)))))
      (local.set 107
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 104)
                  (local.get 101))
                (i64.xor
                  (local.get 101)
                  (local.get 98)))
              (local.get 101))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 104)
                  (i64.const 28))
                (i64.rotr
                  (local.get 104)
                  (i64.const 34)))
              (i64.rotr
                (local.get 104)
                (i64.const 39))))
          (local.get 106)))
      (local.set 108
        (i64.add
          (local.get 95)
          (local.get 106)))
      (local.set 109
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=264 align=1
                (local.get 0))
              (local.get 99))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 105)
                  (local.get 102))
                (local.get 108))
              (local.get 102)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 108)
                (i64.const 14))
              (i64.rotr
                (local.get 108)
                (i64.const 18)))
            (i64.rotr
              (local.get 108)
              (i64.const 41)))))
      (local.set 110
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 107)
                  (local.get 104))
                (i64.xor
                  (local.get 104)
                  (local.get 101)))
              (local.get 104))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 107)
                  (i64.const 28))
                (i64.rotr
                  (local.get 107)
                  (i64.const 34)))
              (i64.rotr
                (local.get 107)
                (i64.const 39))))
          (local.get 109)))
      (local.set 111
        (i64.add
          (local.get 98)
          (local.get 109)))
      (local.set 112
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=272 align=1
                (local.get 0))
              (local.get 102))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 108)
                  (local.get 105))
                (local.get 111))
              (local.get 105)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 111)
                (i64.const 14))
              (i64.rotr
                (local.get 111)
                (i64.const 18)))
            (i64.rotr
              (local.get 111)
              (i64.const 41)))))
      (local.set 113
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 110)
                  (local.get 107))
                (i64.xor
                  (local.get 107)
                  (local.get 104)))
              (local.get 107))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 110)
                  (i64.const 28))
                (i64.rotr
                  (local.get 110)
                  (i64.const 34)))
              (i64.rotr
                (local.get 110)
                (i64.const 39))))
          (local.get 112)))
      (local.set 114
        (i64.add
          (local.get 101)
          (local.get 112)))
      (local.set 115
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=280 align=1
                (local.get 0))
              (local.get 105))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 111)
                  (local.get 108))
                (local.get 114))
              (local.get 108)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 114)
                (i64.const 14))
              (i64.rotr
                (local.get 114)
                (i64.const 18)))
            (i64.rotr
              (local.get 114)
              (i64.const 41)))))
      (local.set 116
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 113)
                  (local.get 110))
                (i64.xor
                  (local.get 110)
                  (local.get 107)))
              (local.get 110))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 113)
                  (i64.const 28))
                (i64.rotr
                  (local.get 113)
                  (i64.const 34)))
              (i64.rotr
                (local.get 113)
                (i64.const 39))))
          (local.get 115)))
      (local.set 117
        (i64.add
          (local.get 104)
          (local.get 115)))
      (local.set 118
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=288 align=1
                (local.get 0))
              (local.get 108))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 114)
                  (local.get 111))
                (local.get 117))
              (local.get 111)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 117)
                (i64.const 14))
              (i64.rotr
                (local.get 117)
                (i64.const 18)))
            (i64.rotr
              (local.get 117)
              (i64.const 41)))))
      (local.set 119
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 116)
                  (local.get 113))
                (i64.xor
                  (local.get 113)
                  (local.get 110)))
              (local.get 113))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 116)
                  (i64.const 28))
                (i64.rotr
                  (local.get 116)
                  (i64.const 34)))
              (i64.rotr
                (local.get 116)
                (i64.const 39))))
          (local.get 118)))
      (local.set 120
        (i64.add
          (local.get 107)
          (local.get 118)))
      (local.set 121
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=296 align=1
                (local.get 0))
              (local.get 111))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 117)
                  (local.get 114))
                (local.get 120))
              (local.get 114)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 120)
                (i64.const 14))
              (i64.rotr
                (local.get 120)
                (i64.const 18)))
            (i64.rotr
              (local.get 120)
              (i64.const 41)))))
      (local.set 122
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 119)
                  (local.get 116))
                (i64.xor
                  (local.get 116)
                  (local.get 113)))
              (local.get 116))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 119)
                  (i64.const 28))
                (i64.rotr
                  (local.get 119)
                  (i64.const 34)))
              (i64.rotr
                (local.get 119)
                (i64.const 39))))
          (local.get 121)))
      (local.set 123
        (i64.add
          (local.get 110)
          (local.get 121)))
      (local.set 124
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=304 align=1
                (local.get 0))
              (local.get 114))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 120)
                  (local.get 117))
                (local.get 123))
              (local.get 117)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 123)
                (i64.const 14))
              (i64.rotr
                (local.get 123)
                (i64.const 18)))
            (i64.rotr
              (local.get 123)
              (i64.const 41)))))
      (local.set 125
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 122)
                  (local.get 119))
                (i64.xor
                  (local.get 119)
                  (local.get 116)))
              (local.get 119))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 122)
                  (i64.const 28))
                (i64.rotr
                  (local.get 122)
                  (i64.const 34)))
              (i64.rotr
                (local.get 122)
                (i64.const 39))))
          (local.get 124)))
      (local.set 126
        (i64.add
          (local.get 113)
          (local.get 124)))
      (local.set 127
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=312 align=1
                (local.get 0))
              (local.get 117))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 123)
                  (local.get 120))
                (local.get 126))
              (local.get 120)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 126)
                (i64.const 14))
              (i64.rotr
                (local.get 126)
                (i64.const 18)))
            (i64.rotr
              (local.get 126)
              (i64.const 41)))))
      (local.set 128
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 125)
                  (local.get 122))
                (i64.xor
                  (local.get 122)
                  (local.get 119)))
              (local.get 122))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 125)
                  (i64.const 28))
                (i64.rotr
                  (local.get 125)
                  (i64.const 34)))
              (i64.rotr
                (local.get 125)
                (i64.const 39))))
          (local.get 127)))
      (local.set 129
        (i64.add
          (local.get 116)
          (local.get 127)))
      (local.set 130
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=320 align=1
                (local.get 0))
              (local.get 120))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 126)
                  (local.get 123))
                (local.get 129))
              (local.get 123)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 129)
                (i64.const 14))
              (i64.rotr
                (local.get 129)
                (i64.const 18)))
            (i64.rotr
              (local.get 129)
              (i64.const 41)))))
      (local.set 131
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 128)
                  (local.get 125))
                (i64.xor
                  (local.get 125)
                  (local.get 122)))
              (local.get 125))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 128)
                  (i64.const 28))
                (i64.rotr
                  (local.get 128)
                  (i64.const 34)))
              (i64.rotr
                (local.get 128)
                (i64.const 39))))
          (local.get 130)))
      (local.set 132
        (i64.add
          (local.get 119)
          (local.get 130)))
      (local.set 133
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=328 align=1
                (local.get 0))
              (local.get 123))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 129)
                  (local.get 126))
                (local.get 132))
              (local.get 126)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 132)
                (i64.const 14))
              (i64.rotr
                (local.get 132)
                (i64.const 18)))
            (i64.rotr
              (local.get 132)
              (i64.const 41)))))
      (local.set 134
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 131)
                  (local.get 128))
                (i64.xor
                  (local.get 128)
                  (local.get 125)))
              (local.get 128))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 131)
                  (i64.const 28))
                (i64.rotr
                  (local.get 131)
                  (i64.const 34)))
              (i64.rotr
                (local.get 131)
                (i64.const 39))))
          (local.get 133)))
      (local.set 135
        (i64.add
          (local.get 122)
          (local.get 133)))
      (local.set 136
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=336 align=1
                (local.get 0))
              (local.get 126))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 132)
                  (local.get 129))
                (local.get 135))
              (local.get 129)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 135)
                (i64.const 14))
              (i64.rotr
                (local.get 135)
                (i64.const 18)))
            (i64.rotr
              (local.get 135)
              (i64.const 41)))))
      (local.set 137
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 134)
                  (local.get 131))
                (i64.xor
                  (local.get 131)
                  (local.get 128)))
              (local.get 131))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 134)
                  (i64.const 28))
                (i64.rotr
                  (local.get 134)
                  (i64.const 34)))
              (i64.rotr
                (local.get 134)
                (i64.const 39))))
          (local.get 136)))
      (local.set 138
        (i64.add
          (local.get 125)
          (local.get 136)))
      (local.set 139
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=344 align=1
                (local.get 0))
              (local.get 129))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 135)
                  (local.get 132))
                (local.get 138))
              (local.get 132)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 138)
                (i64.const 14))
              (i64.rotr
                (local.get 138)
                (i64.const 18)))
            (i64.rotr
              (local.get 138)
              (i64.const 41)))))
      (local.set 140
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 137)
                  (local.get 134))
                (i64.xor
                  (local.get 134)
                  (local.get 131)))
              (local.get 134))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 137)
                  (i64.const 28))
                (i64.rotr
                  (local.get 137)
                  (i64.const 34)))
              (i64.rotr
                (local.get 137)
                (i64.const 39))))
          (local.get 139)))
      (local.set 141
        (i64.add
          (local.get 128)
          (local.get 139)))
      (local.set 142
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=352 align=1
                (local.get 0))
              (local.get 132))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 138)
                  (local.get 135))
                (local.get 141))
              (local.get 135)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 141)
                (i64.const 14))
              (i64.rotr
                (local.get 141)
                (i64.const 18)))
            (i64.rotr
              (local.get 141)
              (i64.const 41)))))
      (local.set 143
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 140)
                  (local.get 137))
                (i64.xor
                  (local.get 137)
                  (local.get 134)))
              (local.get 137))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 140)
                  (i64.const 28))
                (i64.rotr
                  (local.get 140)
                  (i64.const 34)))
              (i64.rotr
                (local.get 140)
                (i64.const 39))))
          (local.get 142)))
      (local.set 144
        (i64.add
          (local.get 131)
          (local.get 142)))
      (local.set 145
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=360 align=1
                (local.get 0))
              (local.get 135))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 141)
                  (local.get 138))
                (local.get 144))
              (local.get 138)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 144)
                (i64.const 14))
              (i64.rotr
                (local.get 144)
                (i64.const 18)))
            (i64.rotr
              (local.get 144)
              (i64.const 41)))))
      (local.set 146
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 143)
                  (local.get 140))
                (i64.xor
                  (local.get 140)
                  (local.get 137)))
              (local.get 140))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 143)
                  (i64.const 28))
                (i64.rotr
                  (local.get 143)
                  (i64.const 34)))
              (i64.rotr
                (local.get 143)
                (i64.const 39))))
          (local.get 145)))
      (local.set 147
        (i64.add
          (local.get 134)
          (local.get 145)))
      (local.set 148
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=368 align=1
                (local.get 0))
              (local.get 138))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 144)
                  (local.get 141))
                (local.get 147))
              (local.get 141)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 147)
                (i64.const 14))
              (i64.rotr
                (local.get 147)
                (i64.const 18)))
            (i64.rotr
              (local.get 147)
              (i64.const 41)))))
      (local.set 149
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 146)
                  (local.get 143))
                (i64.xor
                  (local.get 143)
                  (local.get 140)))
              (local.get 143))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 146)
                  (i64.const 28))
                (i64.rotr
                  (local.get 146)
                  (i64.const 34)))
              (i64.rotr
                (local.get 146)
                (i64.const 39))))
          (local.get 148)))
      (local.set 150
        (i64.add
          (local.get 137)
          (local.get 148)))
      (local.set 151
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=376 align=1
                (local.get 0))
              (local.get 141))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 147)
                  (local.get 144))
                (local.get 150))
              (local.get 144)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 150)
                (i64.const 14))
              (i64.rotr
                (local.get 150)
                (i64.const 18)))
            (i64.rotr
              (local.get 150)
              (i64.const 41)))))
      (local.set 152
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 149)
                  (local.get 146))
                (i64.xor
                  (local.get 146)
                  (local.get 143)))
              (local.get 146))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 149)
                  (i64.const 28))
                (i64.rotr
                  (local.get 149)
                  (i64.const 34)))
              (i64.rotr
                (local.get 149)
                (i64.const 39))))
          (local.get 151)))
      (local.set 153
        (i64.add
          (local.get 140)
          (local.get 151)))
      (local.set 154
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=384 align=1
                (local.get 0))
              (local.get 144))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 150)
                  (local.get 147))
                (local.get 153))
              (local.get 147)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 153)
                (i64.const 14))
              (i64.rotr
                (local.get 153)
                (i64.const 18)))
            (i64.rotr
              (local.get 153)
              (i64.const 41)))))
      (local.set 155
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 152)
                  (local.get 149))
                (i64.xor
                  (local.get 149)
                  (local.get 146)))
              (local.get 149))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 152)
                  (i64.const 28))
                (i64.rotr
                  (local.get 152)
                  (i64.const 34)))
              (i64.rotr
                (local.get 152)
                (i64.const 39))))
          (local.get 154)))
      (local.set 156
        (i64.add
          (local.get 143)
          (local.get 154)))
      (local.set 157
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=392 align=1
                (local.get 0))
              (local.get 147))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 153)
                  (local.get 150))
                (local.get 156))
              (local.get 150)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 156)
                (i64.const 14))
              (i64.rotr
                (local.get 156)
                (i64.const 18)))
            (i64.rotr
              (local.get 156)
              (i64.const 41)))))
      (local.set 158
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 155)
                  (local.get 152))
                (i64.xor
                  (local.get 152)
                  (local.get 149)))
              (local.get 152))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 155)
                  (i64.const 28))
                (i64.rotr
                  (local.get 155)
                  (i64.const 34)))
              (i64.rotr
                (local.get 155)
                (i64.const 39))))
          (local.get 157)))
      (local.set 159
        (i64.add
          (local.get 146)
          (local.get 157)))
      (local.set 160
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=400 align=1
                (local.get 0))
              (local.get 150))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 156)
                  (local.get 153))
                (local.get 159))
              (local.get 153)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 159)
                (i64.const 14))
              (i64.rotr
                (local.get 159)
                (i64.const 18)))
            (i64.rotr
              (local.get 159)
              (i64.const 41)))))
      (local.set 161
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 158)
                  (local.get 155))
                (i64.xor
                  (local.get 155)
                  (local.get 152)))
              (local.get 155))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 158)
                  (i64.const 28))
                (i64.rotr
                  (local.get 158)
                  (i64.const 34)))
              (i64.rotr
                (local.get 158)
                (i64.const 39))))
          (local.get 160)))
      (local.set 162
        (i64.add
          (local.get 149)
          (local.get 160)))
      (local.set 163
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=408 align=1
                (local.get 0))
              (local.get 153))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 159)
                  (local.get 156))
                (local.get 162))
              (local.get 156)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 162)
                (i64.const 14))
              (i64.rotr
                (local.get 162)
                (i64.const 18)))
            (i64.rotr
              (local.get 162)
              (i64.const 41)))))
      (local.set 164
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 161)
                  (local.get 158))
                (i64.xor
                  (local.get 158)
                  (local.get 155)))
              (local.get 158))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 161)
                  (i64.const 28))
                (i64.rotr
                  (local.get 161)
                  (i64.const 34)))
              (i64.rotr
                (local.get 161)
                (i64.const 39))))
          (local.get 163)))
      (local.set 165
        (i64.add
          (local.get 152)
          (local.get 163)))
      (local.set 166
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=416 align=1
                (local.get 0))
              (local.get 156))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 162)
                  (local.get 159))
                (local.get 165))
              (local.get 159)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 165)
                (i64.const 14))
              (i64.rotr
                (local.get 165)
                (i64.const 18)))
            (i64.rotr
              (local.get 165)
              (i64.const 41)))))
      (local.set 167
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 164)
                  (local.get 161))
                (i64.xor
                  (local.get 161)
                  (local.get 158)))
              (local.get 161))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 164)
                  (i64.const 28))
                (i64.rotr
                  (local.get 164)
                  (i64.const 34)))
              (i64.rotr
                (local.get 164)
                (i64.const 39))))
          (local.get 166)))
      (local.set 168
        (i64.add
          (local.get 155)
          (local.get 166)))
      (local.set 169
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=424 align=1
                (local.get 0))
              (local.get 159))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 165)
                  (local.get 162))
                (local.get 168))
              (local.get 162)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 168)
                (i64.const 14))
              (i64.rotr
                (local.get 168)
                (i64.const 18)))
            (i64.rotr
              (local.get 168)
              (i64.const 41)))))
      (local.set 170
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 167)
                  (local.get 164))
                (i64.xor
                  (local.get 164)
                  (local.get 161)))
              (local.get 164))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 167)
                  (i64.const 28))
                (i64.rotr
                  (local.get 167)
                  (i64.const 34)))
              (i64.rotr
                (local.get 167)
                (i64.const 39))))
          (local.get 169)))
      (local.set 171
        (i64.add
          (local.get 158)
          (local.get 169)))
      (local.set 172
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=432 align=1
                (local.get 0))
              (local.get 162))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 168)
                  (local.get 165))
                (local.get 171))
              (local.get 165)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 171)
                (i64.const 14))
              (i64.rotr
                (local.get 171)
                (i64.const 18)))
            (i64.rotr
              (local.get 171)
              (i64.const 41)))))
      (local.set 173
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 170)
                  (local.get 167))
                (i64.xor
                  (local.get 167)
                  (local.get 164)))
              (local.get 167))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 170)
                  (i64.const 28))
                (i64.rotr
                  (local.get 170)
                  (i64.const 34)))
              (i64.rotr
                (local.get 170)
                (i64.const 39))))
          (local.get 172)))
      (local.set 174
        (i64.add
          (local.get 161)
          (local.get 172)))
      (local.set 175
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=440 align=1
                (local.get 0))
              (local.get 165))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 171)
                  (local.get 168))
                (local.get 174))
              (local.get 168)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 174)
                (i64.const 14))
              (i64.rotr
                (local.get 174)
                (i64.const 18)))
            (i64.rotr
              (local.get 174)
              (i64.const 41)))))
      (local.set 176
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 173)
                  (local.get 170))
                (i64.xor
                  (local.get 170)
                  (local.get 167)))
              (local.get 170))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 173)
                  (i64.const 28))
                (i64.rotr
                  (local.get 173)
                  (i64.const 34)))
              (i64.rotr
                (local.get 173)
                (i64.const 39))))
          (local.get 175)))
      (local.set 177
        (i64.add
          (local.get 164)
          (local.get 175)))
      (local.set 178
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=448 align=1
                (local.get 0))
              (local.get 168))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 174)
                  (local.get 171))
                (local.get 177))
              (local.get 171)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 177)
                (i64.const 14))
              (i64.rotr
                (local.get 177)
                (i64.const 18)))
            (i64.rotr
              (local.get 177)
              (i64.const 41)))))
      (local.set 179
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 176)
                  (local.get 173))
                (i64.xor
                  (local.get 173)
                  (local.get 170)))
              (local.get 173))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 176)
                  (i64.const 28))
                (i64.rotr
                  (local.get 176)
                  (i64.const 34)))
              (i64.rotr
                (local.get 176)
                (i64.const 39))))
          (local.get 178)))
      (local.set 180
        (i64.add
          (local.get 167)
          (local.get 178)))
      (local.set 181
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=456 align=1
                (local.get 0))
              (local.get 171))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 177)
                  (local.get 174))
                (local.get 180))
              (local.get 174)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 180)
                (i64.const 14))
              (i64.rotr
                (local.get 180)
                (i64.const 18)))
            (i64.rotr
              (local.get 180)
              (i64.const 41)))))
      (local.set 182
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 179)
                  (local.get 176))
                (i64.xor
                  (local.get 176)
                  (local.get 173)))
              (local.get 176))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 179)
                  (i64.const 28))
                (i64.rotr
                  (local.get 179)
                  (i64.const 34)))
              (i64.rotr
                (local.get 179)
                (i64.const 39))))
          (local.get 181)))
      (local.set 183
        (i64.add
          (local.get 170)
          (local.get 181)))
      (local.set 184
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=464 align=1
                (local.get 0))
              (local.get 174))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 180)
                  (local.get 177))
                (local.get 183))
              (local.get 177)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 183)
                (i64.const 14))
              (i64.rotr
                (local.get 183)
                (i64.const 18)))
            (i64.rotr
              (local.get 183)
              (i64.const 41)))))
      (local.set 185
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 182)
                  (local.get 179))
                (i64.xor
                  (local.get 179)
                  (local.get 176)))
              (local.get 179))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 182)
                  (i64.const 28))
                (i64.rotr
                  (local.get 182)
                  (i64.const 34)))
              (i64.rotr
                (local.get 182)
                (i64.const 39))))
          (local.get 184)))
      (local.set 186
        (i64.add
          (local.get 173)
          (local.get 184)))
      (local.set 187
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=472 align=1
                (local.get 0))
              (local.get 177))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 183)
                  (local.get 180))
                (local.get 186))
              (local.get 180)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 186)
                (i64.const 14))
              (i64.rotr
                (local.get 186)
                (i64.const 18)))
            (i64.rotr
              (local.get 186)
              (i64.const 41)))))
      (local.set 188
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 185)
                  (local.get 182))
                (i64.xor
                  (local.get 182)
                  (local.get 179)))
              (local.get 182))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 185)
                  (i64.const 28))
                (i64.rotr
                  (local.get 185)
                  (i64.const 34)))
              (i64.rotr
                (local.get 185)
                (i64.const 39))))
          (local.get 187)))
      (local.set 189
        (i64.add
          (local.get 176)
          (local.get 187)))
      (local.set 190
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=480 align=1
                (local.get 0))
              (local.get 180))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 186)
                  (local.get 183))
                (local.get 189))
              (local.get 183)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 189)
                (i64.const 14))
              (i64.rotr
                (local.get 189)
                (i64.const 18)))
            (i64.rotr
              (local.get 189)
              (i64.const 41)))))
      (local.set 191
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 188)
                  (local.get 185))
                (i64.xor
                  (local.get 185)
                  (local.get 182)))
              (local.get 185))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 188)
                  (i64.const 28))
                (i64.rotr
                  (local.get 188)
                  (i64.const 34)))
              (i64.rotr
                (local.get 188)
                (i64.const 39))))
          (local.get 190)))
      (local.set 192
        (i64.add
          (local.get 179)
          (local.get 190)))
      (local.set 193
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=488 align=1
                (local.get 0))
              (local.get 183))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 189)
                  (local.get 186))
                (local.get 192))
              (local.get 186)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 192)
                (i64.const 14))
              (i64.rotr
                (local.get 192)
                (i64.const 18)))
            (i64.rotr
              (local.get 192)
              (i64.const 41)))))
      (local.set 194
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 191)
                  (local.get 188))
                (i64.xor
                  (local.get 188)
                  (local.get 185)))
              (local.get 188))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 191)
                  (i64.const 28))
                (i64.rotr
                  (local.get 191)
                  (i64.const 34)))
              (i64.rotr
                (local.get 191)
                (i64.const 39))))
          (local.get 193)))
      (local.set 195
        (i64.add
          (local.get 182)
          (local.get 193)))
      (local.set 196
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=496 align=1
                (local.get 0))
              (local.get 186))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 192)
                  (local.get 189))
                (local.get 195))
              (local.get 189)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 195)
                (i64.const 14))
              (i64.rotr
                (local.get 195)
                (i64.const 18)))
            (i64.rotr
              (local.get 195)
              (i64.const 41)))))
      (local.set 197
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 194)
                  (local.get 191))
                (i64.xor
                  (local.get 191)
                  (local.get 188)))
              (local.get 191))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 194)
                  (i64.const 28))
                (i64.rotr
                  (local.get 194)
                  (i64.const 34)))
              (i64.rotr
                (local.get 194)
                (i64.const 39))))
          (local.get 196)))
      (local.set 198
        (i64.add
          (local.get 185)
          (local.get 196)))
      (local.set 199
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=504 align=1
                (local.get 0))
              (local.get 189))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 195)
                  (local.get 192))
                (local.get 198))
              (local.get 192)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 198)
                (i64.const 14))
              (i64.rotr
                (local.get 198)
                (i64.const 18)))
            (i64.rotr
              (local.get 198)
              (i64.const 41)))))
      (local.set 200
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 197)
                  (local.get 194))
                (i64.xor
                  (local.get 194)
                  (local.get 191)))
              (local.get 194))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 197)
                  (i64.const 28))
                (i64.rotr
                  (local.get 197)
                  (i64.const 34)))
              (i64.rotr
                (local.get 197)
                (i64.const 39))))
          (local.get 199)))
      (local.set 201
        (i64.add
          (local.get 188)
          (local.get 199)))
      (local.set 202
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=512 align=1
                (local.get 0))
              (local.get 192))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 198)
                  (local.get 195))
                (local.get 201))
              (local.get 195)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 201)
                (i64.const 14))
              (i64.rotr
                (local.get 201)
                (i64.const 18)))
            (i64.rotr
              (local.get 201)
              (i64.const 41)))))
      (local.set 203
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 200)
                  (local.get 197))
                (i64.xor
                  (local.get 197)
                  (local.get 194)))
              (local.get 197))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 200)
                  (i64.const 28))
                (i64.rotr
                  (local.get 200)
                  (i64.const 34)))
              (i64.rotr
                (local.get 200)
                (i64.const 39))))
          (local.get 202)))
      (local.set 204
        (i64.add
          (local.get 191)
          (local.get 202)))
      (local.set 205
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=520 align=1
                (local.get 0))
              (local.get 195))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 201)
                  (local.get 198))
                (local.get 204))
              (local.get 198)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 204)
                (i64.const 14))
              (i64.rotr
                (local.get 204)
                (i64.const 18)))
            (i64.rotr
              (local.get 204)
              (i64.const 41)))))
      (local.set 206
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 203)
                  (local.get 200))
                (i64.xor
                  (local.get 200)
                  (local.get 197)))
              (local.get 200))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 203)
                  (i64.const 28))
                (i64.rotr
                  (local.get 203)
                  (i64.const 34)))
              (i64.rotr
                (local.get 203)
                (i64.const 39))))
          (local.get 205)))
      (local.set 207
        (i64.add
          (local.get 194)
          (local.get 205)))
      (local.set 208
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=528 align=1
                (local.get 0))
              (local.get 198))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 204)
                  (local.get 201))
                (local.get 207))
              (local.get 201)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 207)
                (i64.const 14))
              (i64.rotr
                (local.get 207)
                (i64.const 18)))
            (i64.rotr
              (local.get 207)
              (i64.const 41)))))
      (local.set 209
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 206)
                  (local.get 203))
                (i64.xor
                  (local.get 203)
                  (local.get 200)))
              (local.get 203))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 206)
                  (i64.const 28))
                (i64.rotr
                  (local.get 206)
                  (i64.const 34)))
              (i64.rotr
                (local.get 206)
                (i64.const 39))))
          (local.get 208)))
      (local.set 210
        (i64.add
          (local.get 197)
          (local.get 208)))
      (local.set 211
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=536 align=1
                (local.get 0))
              (local.get 201))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 207)
                  (local.get 204))
                (local.get 210))
              (local.get 204)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 210)
                (i64.const 14))
              (i64.rotr
                (local.get 210)
                (i64.const 18)))
            (i64.rotr
              (local.get 210)
              (i64.const 41)))))
      (local.set 212
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 209)
                  (local.get 206))
                (i64.xor
                  (local.get 206)
                  (local.get 203)))
              (local.get 206))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 209)
                  (i64.const 28))
                (i64.rotr
                  (local.get 209)
                  (i64.const 34)))
              (i64.rotr
                (local.get 209)
                (i64.const 39))))
          (local.get 211)))
      (local.set 213
        (i64.add
          (local.get 200)
          (local.get 211)))
      (local.set 214
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=544 align=1
                (local.get 0))
              (local.get 204))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 210)
                  (local.get 207))
                (local.get 213))
              (local.get 207)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 213)
                (i64.const 14))
              (i64.rotr
                (local.get 213)
                (i64.const 18)))
            (i64.rotr
              (local.get 213)
              (i64.const 41)))))
      (local.set 215
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 212)
                  (local.get 209))
                (i64.xor
                  (local.get 209)
                  (local.get 206)))
              (local.get 209))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 212)
                  (i64.const 28))
                (i64.rotr
                  (local.get 212)
                  (i64.const 34)))
              (i64.rotr
                (local.get 212)
                (i64.const 39))))
          (local.get 214)))
      (local.set 216
        (i64.add
          (local.get 203)
          (local.get 214)))
      (local.set 217
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=552 align=1
                (local.get 0))
              (local.get 207))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 213)
                  (local.get 210))
                (local.get 216))
              (local.get 210)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 216)
                (i64.const 14))
              (i64.rotr
                (local.get 216)
                (i64.const 18)))
            (i64.rotr
              (local.get 216)
              (i64.const 41)))))
      (local.set 218
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 215)
                  (local.get 212))
                (i64.xor
                  (local.get 212)
                  (local.get 209)))
              (local.get 212))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 215)
                  (i64.const 28))
                (i64.rotr
                  (local.get 215)
                  (i64.const 34)))
              (i64.rotr
                (local.get 215)
                (i64.const 39))))
          (local.get 217)))
      (local.set 219
        (i64.add
          (local.get 206)
          (local.get 217)))
      (local.set 220
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=560 align=1
                (local.get 0))
              (local.get 210))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 216)
                  (local.get 213))
                (local.get 219))
              (local.get 213)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 219)
                (i64.const 14))
              (i64.rotr
                (local.get 219)
                (i64.const 18)))
            (i64.rotr
              (local.get 219)
              (i64.const 41)))))
      (local.set 221
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 218)
                  (local.get 215))
                (i64.xor
                  (local.get 215)
                  (local.get 212)))
              (local.get 215))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 218)
                  (i64.const 28))
                (i64.rotr
                  (local.get 218)
                  (i64.const 34)))
              (i64.rotr
                (local.get 218)
                (i64.const 39))))
          (local.get 220)))
      (local.set 222
        (i64.add
          (local.get 209)
          (local.get 220)))
      (local.set 223
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=568 align=1
                (local.get 0))
              (local.get 213))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 219)
                  (local.get 216))
                (local.get 222))
              (local.get 216)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 222)
                (i64.const 14))
              (i64.rotr
                (local.get 222)
                (i64.const 18)))
            (i64.rotr
              (local.get 222)
              (i64.const 41)))))
      (local.set 224
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 221)
                  (local.get 218))
                (i64.xor
                  (local.get 218)
                  (local.get 215)))
              (local.get 218))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 221)
                  (i64.const 28))
                (i64.rotr
                  (local.get 221)
                  (i64.const 34)))
              (i64.rotr
                (local.get 221)
                (i64.const 39))))
          (local.get 223)))
      (local.set 225
        (i64.add
          (local.get 212)
          (local.get 223)))
      (local.set 226
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=576 align=1
                (local.get 0))
              (local.get 216))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 222)
                  (local.get 219))
                (local.get 225))
              (local.get 219)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 225)
                (i64.const 14))
              (i64.rotr
                (local.get 225)
                (i64.const 18)))
            (i64.rotr
              (local.get 225)
              (i64.const 41)))))
      (local.set 227
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 224)
                  (local.get 221))
                (i64.xor
                  (local.get 221)
                  (local.get 218)))
              (local.get 221))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 224)
                  (i64.const 28))
                (i64.rotr
                  (local.get 224)
                  (i64.const 34)))
              (i64.rotr
                (local.get 224)
                (i64.const 39))))
          (local.get 226)))
      (local.set 228
        (i64.add
          (local.get 215)
          (local.get 226)))
      (local.set 229
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=584 align=1
                (local.get 0))
              (local.get 219))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 225)
                  (local.get 222))
                (local.get 228))
              (local.get 222)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 228)
                (i64.const 14))
              (i64.rotr
                (local.get 228)
                (i64.const 18)))
            (i64.rotr
              (local.get 228)
              (i64.const 41)))))
      (local.set 230
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 227)
                  (local.get 224))
                (i64.xor
                  (local.get 224)
                  (local.get 221)))
              (local.get 224))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 227)
                  (i64.const 28))
                (i64.rotr
                  (local.get 227)
                  (i64.const 34)))
              (i64.rotr
                (local.get 227)
                (i64.const 39))))
          (local.get 229)))
      (local.set 231
        (i64.add
          (local.get 218)
          (local.get 229)))
      (local.set 232
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=592 align=1
                (local.get 0))
              (local.get 222))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 228)
                  (local.get 225))
                (local.get 231))
              (local.get 225)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 231)
                (i64.const 14))
              (i64.rotr
                (local.get 231)
                (i64.const 18)))
            (i64.rotr
              (local.get 231)
              (i64.const 41)))))
      (local.set 233
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 230)
                  (local.get 227))
                (i64.xor
                  (local.get 227)
                  (local.get 224)))
              (local.get 227))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 230)
                  (i64.const 28))
                (i64.rotr
                  (local.get 230)
                  (i64.const 34)))
              (i64.rotr
                (local.get 230)
                (i64.const 39))))
          (local.get 232)))
      (local.set 234
        (i64.add
          (local.get 221)
          (local.get 232)))
      (local.set 235
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=600 align=1
                (local.get 0))
              (local.get 225))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 231)
                  (local.get 228))
                (local.get 234))
              (local.get 228)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 234)
                (i64.const 14))
              (i64.rotr
                (local.get 234)
                (i64.const 18)))
            (i64.rotr
              (local.get 234)
              (i64.const 41)))))
      (local.set 236
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 233)
                  (local.get 230))
                (i64.xor
                  (local.get 230)
                  (local.get 227)))
              (local.get 230))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 233)
                  (i64.const 28))
                (i64.rotr
                  (local.get 233)
                  (i64.const 34)))
              (i64.rotr
                (local.get 233)
                (i64.const 39))))
          (local.get 235)))
      (local.set 237
        (i64.add
          (local.get 224)
          (local.get 235)))
      (local.set 238
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=608 align=1
                (local.get 0))
              (local.get 228))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 234)
                  (local.get 231))
                (local.get 237))
              (local.get 231)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 237)
                (i64.const 14))
              (i64.rotr
                (local.get 237)
                (i64.const 18)))
            (i64.rotr
              (local.get 237)
              (i64.const 41)))))
      (local.set 239
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 236)
                  (local.get 233))
                (i64.xor
                  (local.get 233)
                  (local.get 230)))
              (local.get 233))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 236)
                  (i64.const 28))
                (i64.rotr
                  (local.get 236)
                  (i64.const 34)))
              (i64.rotr
                (local.get 236)
                (i64.const 39))))
          (local.get 238)))
      (local.set 240
        (i64.add
          (local.get 227)
          (local.get 238)))
      (local.set 241
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=616 align=1
                (local.get 0))
              (local.get 231))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 237)
                  (local.get 234))
                (local.get 240))
              (local.get 234)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 240)
                (i64.const 14))
              (i64.rotr
                (local.get 240)
                (i64.const 18)))
            (i64.rotr
              (local.get 240)
              (i64.const 41)))))
      (local.set 242
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 239)
                  (local.get 236))
                (i64.xor
                  (local.get 236)
                  (local.get 233)))
              (local.get 236))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 239)
                  (i64.const 28))
                (i64.rotr
                  (local.get 239)
                  (i64.const 34)))
              (i64.rotr
                (local.get 239)
                (i64.const 39))))
          (local.get 241)))
      (local.set 243
        (i64.add
          (local.get 230)
          (local.get 241)))
      (local.set 244
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=624 align=1
                (local.get 0))
              (local.get 234))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 240)
                  (local.get 237))
                (local.get 243))
              (local.get 237)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 243)
                (i64.const 14))
              (i64.rotr
                (local.get 243)
                (i64.const 18)))
            (i64.rotr
              (local.get 243)
              (i64.const 41)))))
      (local.set 245
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 242)
                  (local.get 239))
                (i64.xor
                  (local.get 239)
                  (local.get 236)))
              (local.get 239))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 242)
                  (i64.const 28))
                (i64.rotr
                  (local.get 242)
                  (i64.const 34)))
              (i64.rotr
                (local.get 242)
                (i64.const 39))))
          (local.get 244)))
      (local.set 246
        (i64.add
          (local.get 233)
          (local.get 244)))
      (local.set 247
        (i64.add
          (i64.add
            (i64.add
              (i64.load offset=632 align=1
                (local.get 0))
              (local.get 237))
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 243)
                  (local.get 240))
                (local.get 246))
              (local.get 240)))
          (i64.xor
            (i64.xor
              (i64.rotr
                (local.get 246)
                (i64.const 14))
              (i64.rotr
                (local.get 246)
                (i64.const 18)))
            (i64.rotr
              (local.get 246)
              (i64.const 41)))))
      (local.set 248
        (i64.add
          (i64.add
            (i64.xor
              (i64.and
                (i64.xor
                  (local.get 245)
                  (local.get 242))
                (i64.xor
                  (local.get 242)
                  (local.get 239)))
              (local.get 242))
            (i64.xor
              (i64.xor
                (i64.rotr
                  (local.get 245)
                  (i64.const 28))
                (i64.rotr
                  (local.get 245)
                  (i64.const 34)))
              (i64.rotr
                (local.get 245)
                (i64.const 39))))
          (local.get 247)))
      (local.set 249
        (i64.add
          (local.get 236)
          (local.get 247)))
      (i64.add
        (local.get 2)
        (local.get 248))
      (i64.add
        (local.get 3)
        (local.get 245))
      (i64.add
        (local.get 4)
        (local.get 242))
      (i64.add
        (local.get 5)
        (local.get 239))
      (i64.add
        (local.get 6)
        (local.get 249))
      (i64.add
        (local.get 7)
        (local.get 246))
      (i64.add
        (local.get 8)
        (local.get 243))
      (local.set 9
        (i64.add
          (local.get 9)
          (local.get 240)))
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
    (i64.store align=1
      (i32.const 0)
      (local.get 2))
    (i64.store align=1
      (i32.const 8)
      (local.get 3))
    (i64.store align=1
      (i32.const 16)
      (local.get 4))
    (i64.store align=1
      (i32.const 24)
      (local.get 5))
    (i64.store align=1
      (i32.const 32)
      (local.get 6))
    (i64.store align=1
      (i32.const 40)
      (local.get 7))
    (i64.store align=1
      (i32.const 48)
      (local.get 8))
    (i64.store align=1
      (i32.const 56)
      (local.get 9))))
