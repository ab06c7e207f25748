using System.Runtime.Intrinsics;

namespace EquationsOfState;

/// <summary>Makes something whose type depends on the width of the lanes.</summary>
internal interface ILaneFactory<out TResult>
{
    TResult Create<T>()
        where T : unmanaged, ILanes<T>;
}

/// <summary>Chooses the widest lanes that the processor has.</summary>
internal static class WidestLanes
{
    public static TResult Create<TResult, TFactory>(TFactory factory)
        where TFactory : struct, ILaneFactory<TResult>
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return factory.Create<Lanes512>();
        }

        if (Vector256.IsHardwareAccelerated)
        {
            return factory.Create<Lanes256>();
        }

        return Vector128.IsHardwareAccelerated ? factory.Create<Lanes128>() : factory.Create<Lanes64>();
    }
}
