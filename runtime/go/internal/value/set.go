package value

import "runtime"

func (v Value) SetBool(x bool)   { *cast(*bool, v.address) = x }
func (v Value) SetText(x string) { *cast(*string, v.address) = x }
func (v Value) SetInt(x int64)   { v.SetUint(uint64(x)) }

// SetUint keeps as many of the low bits as fit.
func (v Value) SetUint(x uint64) { runtime.Move(v.address, cast(pointer, &x), v.typ.Size) }

func (v Value) SetFloat(x float64) {
	if v.typ.Size == 4 {
		*cast(*float32, v.address) = float32(x)
	} else {
		*cast(*float64, v.address) = x
	}
}

// TrySet stores x if it has the type of v, or v is an interface that it implements.
func (v Value) TrySet(x any) bool {
	source := Of(x)
	if v.typ.Kind == Interface {
		boxed := runtime.Box(v.typ, source.typ, cast(runtime.Boxed, x).Data)
		if boxed.Type() != nil {
			*cast(*runtime.Boxed, v.address) = boxed
		}
		return boxed.Type() != nil
	}
	if source.typ == v.typ {
		runtime.Move(v.address, source.address, v.typ.Size)
	}
	return source.typ == v.typ
}

// Swap exchanges two elements of a slice, a piece at a time.
func (v Value) Swap(i, j int) {
	const word = 8
	a, b, size := v.Index(i).address, v.Index(j).address, v.typ.Elem.Size
	at := int64(0)
	for ; at+word <= size; at += word {
		exchange(runtime.Offset(a, at), runtime.Offset(b, at), word)
	}
	for ; at < size; at++ {
		exchange(runtime.Offset(a, at), runtime.Offset(b, at), 1)
	}
}

func exchange(a, b pointer, size int64) {
	var spare uint64
	runtime.Move(cast(pointer, &spare), a, size)
	runtime.Move(a, b, size)
	runtime.Move(b, cast(pointer, &spare), size)
}
