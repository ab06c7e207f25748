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
    /// <summary>How many doubles they hold. The compiler knows it, so a switch on it costs nothing.</summary>
    public static int Count
    {
        get
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return 8;
            }

            if (Vector256.IsHardwareAccelerated)
            {
                return 4;
            }

            return Vector128.IsHardwareAccelerated ? 2 : 1;
        }
    }

    public static TResult Create<TResult, TFactory>(TFactory factory)
        where TFactory : struct, ILaneFactory<TResult> =>
        Count switch
        {
            8 => factory.Create<Lanes512>(),
            4 => factory.Create<Lanes256>(),
            2 => factory.Create<Lanes128>(),
            _ => factory.Create<Lanes64>(),
        };
}
